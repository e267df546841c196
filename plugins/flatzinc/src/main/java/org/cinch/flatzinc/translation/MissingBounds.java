package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Power;
import org.cinch.cp.constraint.Product;
import org.cinch.cp.constraint.Remainder;
import org.cinch.cp.constraint.Table;
import org.cinch.flatzinc.syntax.Program;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Finds bounds for the integers that were declared without, since the learning search needs them. Most are defined by
 * a row or a function of bounded ones. For the others in a model that is not linear, there are {@link AssumedBounds}.
 */
final class MissingBounds {
    /** Definitions mostly come in order, and then one pass finds all. */
    private static final int MOST_PASSES = 50;

    private final Model model;
    private boolean found;

    private MissingBounds(Model model) {
        this.model = model;
    }

    /** Returns the magnitude that had to be assumed, or infinity. */
    static double supply(Model model, TextSource source) {
        if (model.variables().stream().anyMatch(MissingBounds::lacksBound)) {
            MissingBounds bounds = new MissingBounds(model);
            bounds.infer();
            if (!model.constraints().stream().allMatch(LinearConstraint.class::isInstance)) {
                return AssumedBounds.impose(model, source);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    static boolean lacksBound(Variable variable) {
        return variable.isInteger() && Double.isInfinite(variable.upper() - variable.lower());
    }

    private void infer() {
        List<Constraint> open = new ArrayList<>(model.constraints());
        found = true;
        for (int pass = 0; pass < MOST_PASSES && found; pass++) {
            found = false;
            open.removeIf(constraint -> constraint.variables().stream().noneMatch(MissingBounds::lacksBound));
            open.forEach(this::inferFrom);
            Collections.reverse(open);
        }
    }

    private void inferFrom(Constraint constraint) {
        if (constraint instanceof LinearConstraint row) {
            inferFromSide(row.terms(), row.upper());
            inferFromSide(row.terms().times(-1), -row.lower());
        } else if (constraint instanceof Max max) {
            limitToHull(max.result(), max.operands());
        } else if (constraint instanceof Min min) {
            limitToHull(min.result(), min.operands());
        } else if (constraint instanceof Abs abs) {
            limit(abs.result(), 0, Double.POSITIVE_INFINITY);
            limitToHull(abs.result(), List.of(abs.argument(), abs.argument().times(-1)));
        } else if (constraint instanceof Element element) {
            limitToHull(
                    element.result(),
                    element.entries().stream()
                            .map(entry -> LinearExpression.term(1, entry))
                            .toList());
        } else if (constraint instanceof Member member) {
            limit(member.variable(), Sets.least(member.set()), Sets.greatest(member.set()));
        } else if (constraint instanceof Table table) {
            for (int position = 0; position < table.variables().size(); position++) {
                LongSummaryStatistics column = new LongSummaryStatistics();
                for (int tuple = 0; tuple < table.tupleCount(); tuple++) {
                    column.accept(table.entry(tuple, position));
                }
                limit(table.variables().get(position), (double) column.getMin(), (double) column.getMax());
            }
        } else if (constraint instanceof Operation operation) {
            double left = magnitude(operation.left());
            double right = magnitude(operation.right());
            double most = operation instanceof Product
                    ? left * right
                    : operation instanceof Power
                            ? Math.pow(Math.max(2, left), right)
                            : operation instanceof Remainder ? Math.min(left, right) : left;
            limit(operation.result(), -most, most);
        }
    }

    /** Each term is at most the side less the least of the others. */
    private void inferFromSide(LinearExpression terms, double side) {
        double room = side;
        double magnitude = Math.abs(side);
        int infinite = 0;
        for (int position = 0; position < terms.size(); position++) {
            double least = least(terms, position);
            infinite += Double.isInfinite(least) ? 1 : 0;
            room -= Double.isInfinite(least) ? 0 : least;
            magnitude += Double.isInfinite(least) ? 0 : Math.abs(least);
        }
        // The unit of room that is added covers the rounding of floats, and the tolerance.
        room += 1 + 1e-9 * magnitude;
        for (int position = 0; position < terms.size() && infinite <= 1; position++) {
            double least = least(terms, position);
            if (infinite == 0 || Double.isInfinite(least)) {
                double coefficient = terms.coefficient(position);
                double bound = (room + (infinite == 0 ? least : 0)) / coefficient;
                limit(
                        terms.variable(position),
                        coefficient < 0 ? bound : Double.NEGATIVE_INFINITY,
                        coefficient > 0 ? bound : Double.POSITIVE_INFINITY);
            }
        }
    }

    private void limitToHull(Variable result, List<LinearExpression> operands) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (LinearExpression operand : operands) {
            lower = Math.min(lower, least(operand));
            upper = Math.max(upper, -least(operand.times(-1)));
        }
        limit(result, lower, upper);
    }

    /** Replaces only infinite bounds, and leaves finer work to the solver. */
    private void limit(Variable variable, double lower, double upper) {
        if (variable.isInteger()) {
            boolean takesLower = Double.isInfinite(variable.lower()) && Math.abs(lower) <= Program.LARGEST_INTEGER;
            boolean takesUpper = Double.isInfinite(variable.upper()) && Math.abs(upper) <= Program.LARGEST_INTEGER;
            variable.setBounds(
                    takesLower ? Math.ceil(lower) : variable.lower(),
                    takesUpper ? Math.floor(upper) : variable.upper());
            found |= takesLower || takesUpper;
        }
    }

    private static double least(LinearExpression expression) {
        double least = expression.constant();
        for (int position = 0; position < expression.size(); position++) {
            least += least(expression, position);
        }
        return least;
    }

    private static double least(LinearExpression terms, int position) {
        double coefficient = terms.coefficient(position);
        return coefficient
                * (coefficient > 0
                        ? terms.variable(position).lower()
                        : terms.variable(position).upper());
    }

    private static double magnitude(Variable variable) {
        return Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
    }
}
