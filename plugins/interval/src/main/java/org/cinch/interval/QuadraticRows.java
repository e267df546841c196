package org.cinch.interval;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cinch.interval.expression.Expression;
import org.cinch.model.Constraint;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.UnavailableException;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Restates quadratic constraints that nobody else has taken as nonlinear ones. Bisection needs the variables of their
 * products to be bounded, so a problem is refused unless they are, or a short search shows that it ends anyway.
 */
final class QuadraticRows implements Reformulator {
    /** The work of that search, which is about a second. */
    private static final long TRIAL_WORK = 30_000_000;

    private static final long TRIAL_NODES = 10_000;

    @Override
    public Reformulation reformulate(Context context) {
        Problem problem = context.problem();
        List<Constraint> restated = new ArrayList<>();
        Set<Variable> multiplied = new LinkedHashSet<>();
        boolean changed = false;
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof QuadraticConstraint row && row.terms().size() > 0) {
                double scale = scale(problem, row);
                restated.add(expression(row.terms(), multiplied)
                        .times(scale)
                        .between(scale * row.lower(), scale * row.upper()));
                changed = true;
            } else {
                restated.add(constraint);
            }
        }
        if (!changed) {
            return Reformulation.Verdict.UNCHANGED;
        }
        Problem nonlinear = problem.toBuilder().setConstraints(restated).build();
        if (hasLinearRay(context, multiplied)) {
            return Reformulation.Verdict.UNBOUNDED_IF_FEASIBLE;
        }
        // A model that has other nonlinear constraints was meant for this module, and a subproblem has limits.
        boolean mayRefuse = !problem.isRigorous() && context.subsolver().nesting() == 0;
        Variable unbounded = mayRefuse ? firstUnbounded(context, multiplied) : null;
        if (unbounded != null
                && !endsSoon(context, nonlinear)
                && !context.effort().isStopped()) {
            throw new UnavailableException(
                    "the model is not convex, and variable '" + unbounded + "' of a quadratic term is unbounded:"
                            + " give it finite bounds",
                    null);
        }
        return new Reformulation.Extended(nonlinear, double[]::clone, double[]::clone);
    }

    /** Small costs have been scaled up by a power of two, and the equation behind them must keep step with the gap. */
    private static double scale(Problem problem, QuadraticConstraint row) {
        double cost = 1;
        for (Variable variable : row.terms().linear().variables()) {
            cost = Math.max(cost, Math.abs(problem.cost(problem.column(variable))));
        }
        double largest = 0;
        for (int position = 0; position < row.terms().size(); position++) {
            largest = Math.max(largest, Math.abs(row.terms().coefficient(position)));
        }
        boolean keepsStep =
                row.lower() == row.upper() && cost * largest < 2 && cost == Math.scalb(1.0, Math.getExponent(cost));
        return keepsStep ? cost : 1;
    }

    private static Expression expression(QuadraticExpression terms, Set<Variable> multiplied) {
        List<Expression> parts = new ArrayList<>(List.of(Expression.of(terms.linear())));
        for (int position = 0; position < terms.size(); position++) {
            multiplied.add(terms.first(position));
            multiplied.add(terms.second(position));
            Expression product = Expression.of(terms.first(position)).times(Expression.of(terms.second(position)));
            parts.add(product.times(terms.coefficient(position)));
        }
        return Expression.sum(parts);
    }

    /** Whether the objective falls for ever in a direction that moves no variable of a product. */
    private static boolean hasLinearRay(Context context, Set<Variable> multiplied) {
        Problem problem = context.problem();
        Problem.Builder cone = Problem.builder();
        for (int column = 0; column < problem.columnCount(); column++) {
            cone.addColumn(
                    atOrigin(problem.lower(column)), atOrigin(problem.upper(column)), problem.cost(column), false);
        }
        multiplied.forEach(variable -> cone.setBounds(problem.column(variable), 0, 0));
        List<Row> rows = new ArrayList<>(problem.rows());
        for (Constraint constraint : problem.constraints()) {
            if (!(constraint instanceof QuadraticConstraint row)) {
                return false;
            }
            rows.add(problem.row(row.terms().linear().between(row.lower(), row.upper())));
        }
        rows.forEach(row -> cone.addRow(row.withSides(atOrigin(row.lower()), atOrigin(row.upper()))));
        return solve(context, cone.build(), context.settings()) == Status.UNBOUNDED;
    }

    private static double atOrigin(double limit) {
        return Double.isFinite(limit) ? 0 : limit;
    }

    /** A variable that neither its bounds nor the linear rows confine, if there is one. */
    private static @Nullable Variable firstUnbounded(Context context, Set<Variable> variables) {
        Problem problem = context.problem();
        for (Variable variable : variables) {
            int column = problem.column(variable);
            if ((Double.isInfinite(problem.lower(column)) && escapes(context, column, 1))
                    || (Double.isInfinite(problem.upper(column)) && escapes(context, column, -1))) {
                return variable;
            }
        }
        return null;
    }

    private static boolean escapes(Context context, int column, double cost) {
        Problem problem = context.problem();
        Problem.Builder linear = Problem.builder().setRows(problem.rows());
        for (int other = 0; other < problem.columnCount(); other++) {
            linear.addColumn(problem.lower(other), problem.upper(other), other == column ? cost : 0, false);
        }
        return solve(context, linear.build(), context.settings()) == Status.UNBOUNDED;
    }

    private static boolean endsSoon(Context context, Problem nonlinear) {
        Settings limited =
                context.settings().with(Parameters.NODE_LIMIT, TRIAL_NODES).with(Parameters.WORK_LIMIT, TRIAL_WORK);
        Status status = solve(context, nonlinear, limited);
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    private static Status solve(Context context, Problem problem, Settings settings) {
        Settings whole = settings.with(Parameters.SOLUTION_LIMIT, Parameters.SOLUTION_LIMIT.defaultValue())
                .with(Parameters.GAP_LIMIT, Parameters.GAP_LIMIT.defaultValue());
        return context.subsolver()
                .solve(problem, whole, Double.POSITIVE_INFINITY, values -> {})
                .status();
    }
}
