package org.cinch.cp.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.cp.arithmetic.Maximum.View;
import org.cinch.cp.encoding.ValueReformulator;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;

/**
 * Restates maxima, minima and absolute values of integers as {@link Maximum}, which needs neither binaries nor big Ms.
 * It does so only in problems that are searched by learning: a tree is better served by the stronger LP of those.
 */
final class MaximumReformulator implements Reformulator {
    /** Beyond this, a sum of an operand's terms may not be exact. */
    private static final double LARGEST = 1e15;

    @Override
    public Reformulation reformulate(Context context) {
        List<Constraint> constraints = context.problem().constraints();
        if (constraints.stream().noneMatch(MaximumReformulator::leadsToLearning)
                || constraints.stream()
                        .noneMatch(each -> each instanceof Max || each instanceof Min || each instanceof Abs)) {
            return Reformulation.Verdict.UNCHANGED;
        }
        return new Restatement(context.problem()).finish(context.settings().tolerances());
    }

    /** The constraints on values are explained once their own reformulator, which comes later, has restated them. */
    private static boolean leadsToLearning(Constraint constraint) {
        return constraint instanceof ExplainedConstraint || ValueReformulator.isOnValues(constraint);
    }

    /** One problem on its way. */
    private static final class Restatement {
        private final Problem problem;
        private final Problem.Builder builder;

        /** An operand that is no {@link View} gets a variable here, and an equation. */
        private final Model auxiliary = new Model("operands");

        private final List<LinearExpression> definitions = new ArrayList<>();

        // By column, with what is known of the results so far.
        private final double[] lower;
        private final double[] upper;
        private final BitSet whole = new BitSet();

        Restatement(Problem problem) {
            this.problem = problem;
            builder = problem.toBuilder();
            lower = new double[problem.columnCount()];
            upper = new double[problem.columnCount()];
            for (int column = 0; column < lower.length; column++) {
                lower[column] = problem.lower(column);
                upper[column] = problem.upper(column);
                whole.set(column, problem.isInteger(column));
            }
        }

        Reformulation finish(Tolerances tolerances) {
            List<Constraint> constraints = new ArrayList<>();
            for (Constraint constraint : problem.constraints()) {
                constraints.add(restate(constraint));
            }
            int given = problem.columnCount();
            builder.setConstraints(constraints).addVariables(auxiliary, index -> given + index);
            return new Reformulation.Extended(
                    builder.build(),
                    values -> {
                        Assignment point = problem.assignment(values, tolerances);
                        double[] extended = Arrays.copyOf(values, given + definitions.size());
                        for (int index = 0; index < definitions.size(); index++) {
                            extended[given + index] = definitions.get(index).value(point);
                        }
                        return extended;
                    },
                    values -> Arrays.copyOf(values, given));
        }

        private Constraint restate(Constraint constraint) {
            if (constraint instanceof Max max && isIntegral(max.result(), max.operands())) {
                return extremum(max.result(), 1, max.operands());
            }
            if (constraint instanceof Min min && isIntegral(min.result(), min.operands())) {
                return extremum(min.result(), -1, min.operands());
            }
            if (constraint instanceof Abs abs && isIntegral(abs.result(), List.of(abs.argument()))) {
                makeInteger(abs.result(), 0, Math.max(-least(1, abs.argument()), -least(-1, abs.argument())));
                View argument = view(abs.argument());
                return new Maximum(new View(abs.result(), 1, 0), List.of(argument, argument.negated()));
            }
            return constraint;
        }

        /** Whether the operands take whole values of moderate size, and do not contain the result. */
        private boolean isIntegral(Variable result, List<LinearExpression> operands) {
            for (LinearExpression operand : operands) {
                double magnitude = Math.abs(operand.constant());
                boolean integral = magnitude % 1 == 0 && operand.coefficient(result) == 0;
                for (int position = 0; position < operand.size(); position++) {
                    int column = problem.column(operand.variable(position));
                    double weight = Math.abs(operand.coefficient(position));
                    integral &= whole.get(column) && weight % 1 == 0;
                    magnitude += weight * Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
                }
                if (!integral || magnitude > LARGEST) {
                    return false;
                }
            }
            return true;
        }

        /** A maximum, or with a sign of -1 a minimum. */
        private Maximum extremum(Variable result, double sign, List<LinearExpression> operands) {
            double least = Double.NEGATIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            List<View> views = new ArrayList<>();
            for (LinearExpression operand : operands) {
                least = Math.max(least, least(sign, operand));
                greatest = Math.max(greatest, -least(-sign, operand));
                views.add(sign > 0 ? view(operand) : view(operand).negated());
            }
            makeInteger(result, sign > 0 ? least : -greatest, sign > 0 ? greatest : -least);
            return new Maximum(new View(result, sign, 0), views);
        }

        private void makeInteger(Variable result, double least, double greatest) {
            int column = problem.column(result);
            lower[column] = Math.max(lower[column], least);
            upper[column] = Math.min(upper[column], greatest);
            whole.set(column);
            builder.setInteger(column, true).setBounds(column, lower[column], upper[column]);
        }

        private View view(LinearExpression operand) {
            if (operand.size() == 1 && Math.abs(operand.coefficient(0)) == 1) {
                return new View(operand.variable(0), operand.coefficient(0), operand.constant());
            }
            int[] columns = new int[operand.size() + 1];
            double[] coefficients = new double[columns.length];
            for (int position = 0; position < operand.size(); position++) {
                columns[position] = problem.column(operand.variable(position));
                coefficients[position] = -operand.coefficient(position);
            }
            Variable value = auxiliary.integer(least(1, operand), -least(-1, operand));
            columns[operand.size()] = builder.addColumn(value.lower(), value.upper(), 0, true);
            coefficients[operand.size()] = 1;
            builder.addRow(Row.of(operand.constant(), columns, coefficients, operand.constant()));
            definitions.add(operand);
            return new View(value, 1, 0);
        }

        /** The least value of an expression times a sign. */
        private double least(double sign, LinearExpression expression) {
            double least = sign * expression.constant();
            for (int position = 0; position < expression.size(); position++) {
                double coefficient = sign * expression.coefficient(position);
                least += coefficient * (coefficient > 0 ? lower : upper)[problem.column(expression.variable(position))];
            }
            return least;
        }
    }
}
