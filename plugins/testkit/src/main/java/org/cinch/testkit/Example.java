package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** One generated constraint, with all points of its variables' domains. Points are arrays by variable index. */
final class Example {
    private static final int MOST_POINTS = 100_000;

    /** How far an infinite domain is enumerated. */
    private static final double HORIZON = 4;

    private static final int NEIGHBOURS = 30;

    final Model model = new Model("example");
    /** The model to solve. It is another if this example is what reformulators make of that. */
    final Model given;

    final Constraint constraint;
    final RandomGenerator random;
    final List<double[]> points = new ArrayList<>();
    final List<double[]> solutions;
    private final int seed;

    Example(int seed, BiFunction<Model, RandomGenerator, Constraint> generator) {
        this.seed = seed;
        given = model;
        random = new SplittableRandom(seed);
        constraint = generator.apply(model, random);
        if (!model.constraints().isEmpty()) {
            throw new IllegalStateException("generate must return its constraint without adding any to the model");
        }
        model.add(constraint);
        enumerate(new double[model.variables().size()], 0);
        solutions = points.stream().filter(this::isSolution).toList();
    }

    /**
     * What reformulators have made of an example, with a variable for each column. That is too large to enumerate, so
     * its points are the extended solutions and some of their neighbours.
     */
    Example(Example source, Problem restated, UnaryOperator<double[]> extend) {
        seed = source.seed;
        random = source.random;
        given = source.model;
        for (int column = 0; column < restated.columnCount(); column++) {
            model.continuous("column" + column, restated.lower(column), restated.upper(column))
                    .setInteger(restated.isInteger(column));
        }
        constraint = new Restated(source, model.variables(), restated);
        for (double[] solution : source.solutions) {
            points.add(extend.apply(solution));
            if (!isSolution(points.get(points.size() - 1))) {
                throw new Violation("the reformulation does not extend the solution " + source.describe(solution));
            }
        }
        double[] point = new double[restated.columnCount()];
        for (int neighbour = 0; neighbour < NEIGHBOURS; neighbour++) {
            point = (source.solutions.isEmpty() ? point : points.get(random.nextInt(source.solutions.size()))).clone();
            int changed = random.nextInt(point.length);
            point[changed] +=
                    (random.nextBoolean() ? 1 : -1) * step(model.variables().get(changed));
            for (int column = 0; column < point.length; column++) {
                point[column] = Math.max(restated.lower(column), Math.min(point[column], restated.upper(column)));
            }
            points.add(point);
        }
        solutions = points.stream().filter(this::isSolution).toList();
    }

    boolean isRestated() {
        return !given.equals(model);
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

    private record Restated(Example source, List<Variable> variables, Problem problem) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return problem.isFeasible(
                    variables.stream().mapToDouble(values::value).toArray(), Tolerances.DEFAULT);
        }

        @Override
        public String toString() {
            return "the reformulation of " + source.constraint + " within " + Region.of(source.model);
        }
    }
}
