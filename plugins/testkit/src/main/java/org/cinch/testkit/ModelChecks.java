package org.cinch.testkit;

import java.util.List;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;

/** The checks that need only the constraint's own methods and a whole solve. */
final class ModelChecks {
    private static final int REGIONS = 20;
    private static final double TOLERANCE = 1e-5;

    private ModelChecks() {}

    static void locks(Example example) {
        Region domains = Region.of(example.model);
        for (Variable variable : example.model.variables()) {
            boolean listed = example.constraint.variables().contains(variable);
            for (int direction : new int[] {-1, 1}) {
                if (listed
                        && (direction < 0
                                ? example.constraint.lock(variable).blocksDown()
                                : example.constraint.lock(variable).blocksUp())) {
                    continue;
                }
                example.requireOfSolutions(
                        solution -> true,
                        solution -> {
                            double[] moved = solution.clone();
                            moved[variable.index()] += direction * Example.step(variable);
                            return !domains.contains(moved) || example.isSolution(moved);
                        },
                        () -> "moving " + variable + (direction < 0 ? " down" : " up")
                                + " violates the constraint, but "
                                + (listed ? "that is not locked" : "it is not among its variables"));
            }
        }
    }

    static void simplification(Example example) {
        for (int round = 0; round < REGIONS && example.size() > 0; round++) {
            Region region = round == 0
                    ? Region.of(example.model)
                    : Region.spanning(example.model, example.randomPoint(), example.randomPoint());
            List<Constraint> simpler = example.constraint.simplify(region).orElse(List.of(example.constraint));
            for (double[] point : example.points) {
                if (region.contains(point)
                        && example.isSolution(point)
                                != simpler.stream().allMatch(part -> part.isSatisfied(Example.at(point)))) {
                    throw new Violation("within " + region + " it simplifies to " + simpler + ", which differs at "
                            + example.describe(point));
                }
            }
        }
    }

    /** Continuous variables can do better than the enumerated points, but never worse. */
    static void optimum(Example example, Solver solver) {
        LinearExpression.Builder costs = LinearExpression.builder();
        for (Variable variable : example.model.variables()) {
            int cost = example.random.nextInt(-5, 6);
            costs.add(Double.isFinite(cost > 0 ? variable.lower() : variable.upper()) ? cost : 0, variable);
        }
        LinearExpression objective = costs.build();
        example.model.minimize(objective);
        // The learning search leans on explanations and the tree on enforcement, so each gets half of the examples.
        Result result = solver.set(Parameters.NODE_LIMIT, 100_000L)
                .set(Parameter.flag("learningdive.enabled", true, ""), example.random.nextBoolean())
                .solve(example.model);
        example.requireOfSolutions(
                solution -> true,
                solution -> objective.value(Example.at(solution)) >= result.bound() - TOLERANCE,
                () -> "minimising " + objective + " ends " + result.status() + " with the bound " + result.bound());
    }
}
