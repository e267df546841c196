package org.cinch.flatzinc.translation;

import java.util.List;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Reified;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Task;
import org.cinch.flatzinc.syntax.Program;
import org.cinch.format.Diagnostic;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Bounds the integers for which the model implies no bound, and warns of that. The range grows with the sum of the
 * model's own numbers, so that it holds the values that a chain of conditions asks for.
 */
final class AssumedBounds {
    private static final double LEAST = Integer.MAX_VALUE;

    private AssumedBounds() {}

    /** Returns the magnitude that is assumed, which is infinite if every integer has its bounds. */
    static double impose(Model model, TextSource source) {
        List<Variable> unbounded =
                model.variables().stream().filter(MissingBounds::lacksBound).toList();
        if (unbounded.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double total =
                model.variables().stream().mapToDouble(AssumedBounds::magnitude).sum()
                        + model.constraints().stream()
                                .mapToDouble(AssumedBounds::magnitude)
                                .sum();
        double limit = Math.min(Math.max(LEAST, Math.ceil(2 * total)), Program.LARGEST_INTEGER);
        for (Variable variable : unbounded) {
            variable.setBounds(
                    Double.isInfinite(variable.lower()) ? -limit : variable.lower(),
                    Double.isInfinite(variable.upper()) ? limit : variable.upper());
        }
        String others = unbounded.size() == 1 ? "" : ", like " + (unbounded.size() - 1) + " more,";
        source.warn(
                0,
                "the integer " + Diagnostic.quote(unbounded.get(0).name()) + others
                        + " lacks a bound, so the answer holds only for magnitudes up to " + (long) limit);
        return limit;
    }

    private static double magnitude(Constraint constraint) {
        if (constraint instanceof LinearConstraint row) {
            return magnitude(row.terms()) + magnitude(row.lower(), row.upper());
        } else if (constraint instanceof Reified reified) {
            return magnitude(reified.condition());
        } else if (constraint instanceof Indicator indicator) {
            return magnitude(indicator.implied());
        } else if (constraint instanceof NotEqual different) {
            return magnitude(different.expression()) + Math.abs((double) different.value());
        } else if (constraint instanceof Member member) {
            return magnitude(member.set());
        } else if (constraint instanceof ReifiedMember member) {
            return magnitude(member.set());
        } else if (constraint instanceof Max max) {
            return max.operands().stream().mapToDouble(AssumedBounds::magnitude).sum();
        } else if (constraint instanceof Min min) {
            return min.operands().stream().mapToDouble(AssumedBounds::magnitude).sum();
        } else if (constraint instanceof NoOverlap machine) {
            return magnitude(machine.tasks());
        } else if (constraint instanceof Cumulative resource) {
            return magnitude(resource.tasks());
        } else if (constraint instanceof NoOverlap2D plane) {
            return plane.rectangles().stream()
                    .mapToDouble(rectangle -> magnitude(List.of(rectangle.horizontal(), rectangle.vertical())))
                    .sum();
        } else if (constraint instanceof Operation operation) {
            // The dividend of a bounded quotient, for one, can be as large as this.
            return operation.variables().stream()
                    .mapToDouble(variable -> Math.max(1, magnitude(variable)))
                    .reduce(1, (first, second) -> first * second);
        }
        return 0;
    }

    private static double magnitude(List<Task> tasks) {
        return tasks.stream().mapToDouble(task -> magnitude(task.end())).sum();
    }

    /** A variable without bounds counts as 1, since its coefficient can scale another. */
    private static double magnitude(LinearExpression expression) {
        double sum = Math.abs(expression.constant());
        for (int position = 0; position < expression.size(); position++) {
            sum += Math.abs(expression.coefficient(position)) * Math.max(1, magnitude(expression.variable(position)));
        }
        return sum;
    }

    private static double magnitude(ValueSet set) {
        double largest = 0;
        for (int range = 0; range < set.rangeCount(); range++) {
            largest = Math.max(largest, magnitude(Sets.lower(set, range), Sets.upper(set, range)));
        }
        return largest;
    }

    private static double magnitude(Variable variable) {
        return magnitude(variable.lower(), variable.upper());
    }

    /** The larger magnitude of two ends, as far as they are finite. */
    private static double magnitude(double lower, double upper) {
        return Math.max(Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
    }
}
