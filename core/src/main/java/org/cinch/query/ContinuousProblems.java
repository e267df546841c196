package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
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
        double[] values = new double[problem.columnCount()];
        Arrays.setAll(
                values,
                column -> problem.isInteger(column)
                        ? Math.rint(point.value(model.variables().get(column)))
                        : 0);
        Assignment whole = problem.assignment(values, tolerances);
        List<Constraint> open = new ArrayList<>(problem.constraints());
        open.removeIf(constraint -> Arrays.stream(problem.columns(constraint)).allMatch(problem::isInteger)
                && problem.isSatisfied(constraint, whole));
        Problem fixed =
                fixing(problem, problem::isInteger, values).setConstraints(open).build();
        fixed = Objects.requireNonNullElse(new Simplification(fixed).apply(), fixed);
        return fixed.constraints().stream().allMatch(QuadraticConstraint.class::isInstance) ? relaxed(fixed) : fixed;
    }

    /** A problem with some columns at their nearest whole values. Outside a column's bounds, those then cross. */
    static Problem.Builder fixing(Problem problem, IntPredicate isFixed, double[] values) {
        Problem.Builder builder = problem.toBuilder();
        for (int column = 0; column < values.length; column++) {
            if (isFixed.test(column)) {
                double value = Math.rint(values[column]);
                builder.setBounds(
                        column, Math.max(value, problem.lower(column)), Math.min(value, problem.upper(column)));
            }
        }
        return builder;
    }
}
