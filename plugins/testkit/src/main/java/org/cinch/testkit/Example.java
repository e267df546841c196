package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** One generated constraint, with all points of its variables' domains. Points are arrays by variable index. */
final class Example {
    private static final int MOST_POINTS = 100_000;

    /** How far an infinite domain is enumerated. */
    private static final double HORIZON = 4;

    final Model model = new Model("example");
    final Constraint constraint;
    final RandomGenerator random;
    final List<double[]> points = new ArrayList<>();
    final List<double[]> solutions;
    private final int seed;

    Example(int seed, BiFunction<Model, RandomGenerator, Constraint> generator) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        constraint = generator.apply(model, random);
        if (!model.constraints().isEmpty()) {
            throw new IllegalStateException("generate must return its constraint without adding any to the model");
        }
        model.add(constraint);
        enumerate(new double[model.variables().size()], 0);
        solutions = points.stream().filter(this::isSolution).toList();
    }

    /** A point as an assignment. */
    static Assignment at(double[] point) {
        return variable -> point[variable.index()];
    }

    /** The distance between a variable's enumerated values. */
    static double step(Variable variable) {
        return variable.isInteger() ? 1 : 0.5;
    }

    boolean isSolution(double[] point) {
        return constraint.isSatisfied(at(point));
    }

    int size() {
        return points.size();
    }

    double[] randomPoint() {
        return points.get(random.nextInt(points.size()));
    }

    /** A bound at an enumerated value. */
    BoundChange randomBound() {
        int variable = random.nextInt(model.variables().size());
        return new BoundChange(variable, random.nextBoolean() ? Side.LOWER : Side.UPPER, randomPoint()[variable]);
    }

    /** Throws if some solution has the first property but not the second. */
    void requireOfSolutions(Predicate<double[]> premise, Predicate<double[]> claim, Supplier<String> complaint) {
        for (double[] solution : solutions) {
            if (premise.test(solution) && !claim.test(solution)) {
                throw new Violation(complaint.get() + "\nlost solution: " + describe(solution));
            }
        }
    }

    String describe(double[] point) {
        return model.variables().stream()
                .map(variable -> variable + " = " + point[variable.index()])
                .collect(Collectors.joining(", "));
    }

    String describe(BoundChange bound) {
        return model.variables().get(bound.variable()) + (bound.side() == Side.LOWER ? " >= " : " <= ") + bound.value();
    }

    String describe(List<BoundChange> bounds) {
        return bounds.stream().map(this::describe).collect(Collectors.joining(", ", "{", "}"));
    }

    @Override
    public String toString() {
        return "constraint: " + constraint + "\nvariables: " + Region.of(model) + "\nseed: " + seed;
    }

    private void enumerate(double[] point, int index) {
        if (index == point.length) {
            points.add(point.clone());
            if (points.size() > MOST_POINTS) {
                throw new IllegalStateException("the example of seed " + seed + " has over " + MOST_POINTS + " points");
            }
            return;
        }
        Variable variable = model.variables().get(index);
        double lower = Double.isFinite(variable.lower()) ? variable.lower() : Math.min(0, variable.upper()) - HORIZON;
        double upper = Double.isFinite(variable.upper()) ? variable.upper() : Math.max(0, variable.lower()) + HORIZON;
        for (long count = (long) Math.ceil(lower / step(variable)); count * step(variable) <= upper; count++) {
            point[index] = count * step(variable);
            enumerate(point, index + 1);
        }
    }
}
