package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.numerics.Tolerances;
import org.cinch.pipeline.Simplification;
import org.cinch.problem.Problem;

/**
 * The two problems without integers that a MIP is asked about: its relaxation, and what is left when they are fixed.
 */
public final class ContinuousProblems {
    private ContinuousProblems() {}

    /** The problem without integrality, and without the constraints that are neither linear nor quadratic. */
    public static Problem relaxed(Problem problem) {
        List<Constraint> quadratic = new ArrayList<>(problem.constraints());
        quadratic.removeIf(constraint -> !(constraint instanceof QuadraticConstraint));
        Problem.Builder builder = problem.toBuilder().setConstraints(quadratic);
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.setInteger(column, false);
        }
        return builder.build();
    }

    /**
     * A model's problem with the integers at their nearest whole values at a point. Constraints on them, such as
     * indicators, then turn into rows or fall away. If another is left, it may need the integers to stay such.
     */
    public static Problem fixed(Model model, Problem problem, Assignment point, Tolerances tolerances) {
        Problem.Builder builder = problem.toBuilder();
        double[] values = new double[problem.columnCount()];
        for (int column = 0; column < values.length; column++) {
            if (problem.isInteger(column)) {
                values[column] = Math.rint(point.value(model.variables().get(column)));
                builder.setBounds(
                        column,
                        Math.max(problem.lower(column), values[column]),
                        Math.min(problem.upper(column), values[column]));
            }
        }
        Assignment whole = problem.assignment(values, tolerances);
        List<Constraint> open = new ArrayList<>(problem.constraints());
        open.removeIf(constraint -> Arrays.stream(problem.columns(constraint)).allMatch(problem::isInteger)
                && problem.isSatisfied(constraint, whole));
        Problem fixed = builder.setConstraints(open).build();
        fixed = Objects.requireNonNullElse(new Simplification(fixed).apply(), fixed);
        return fixed.constraints().stream().allMatch(QuadraticConstraint.class::isInstance) ? relaxed(fixed) : fixed;
    }
}
