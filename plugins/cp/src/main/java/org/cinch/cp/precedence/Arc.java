package org.cinch.cp.precedence;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.schedule.Amount;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;

/**
 * {@code head >= tail + lag + offset} if a literal is true, for {@link Terms} of integer variables.
 *
 * @param literal the literal, or {@link Terms#NONE}
 * @param tail a term
 * @param lag a term, or {@link Terms#NONE}
 * @param offset a whole number
 * @param head a term
 */
public record Arc(int literal, int tail, int lag, double offset, int head) {
    /**
     * The arcs that say the same as a row: none, unless it sums two or three integers, not all binary, with unit
     * weights.
     */
    public static List<Arc> of(Row row, Problem problem) {
        if (row.size() < 2 || row.size() > 3) {
            return List.of();
        }
        int[] terms = {Terms.NONE, Terms.NONE, Terms.NONE};
        boolean isBinary = true;
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (Math.abs(row.coefficient(position)) != 1 || !problem.isInteger(column)) {
                return List.of();
            }
            isBinary &= problem.lower(column) >= 0 && problem.upper(column) <= 1;
            terms[position] = Literals.of(column, row.coefficient(position) > 0);
        }
        if (isBinary || row.lower() != Math.rint(row.lower()) || row.upper() != Math.rint(row.upper())) {
            return List.of();
        }
        List<Arc> arcs = new ArrayList<>();
        if (Double.isFinite(row.upper())) {
            arcs.add(new Arc(Terms.NONE, terms[0], terms[2], -row.upper(), negative(terms[1])));
        }
        if (Double.isFinite(row.lower())) {
            arcs.add(new Arc(Terms.NONE, negative(terms[0]), negative(terms[2]), row.lower(), terms[1]));
        }
        return arcs;
    }

    static Arc of(Precedence precedence, Problem problem) {
        Amount duration = precedence.task().duration();
        return new Arc(
                Literals.of(problem.column(precedence.binary()), precedence.value()),
                Literals.of(problem.column(precedence.task().start()), true),
                duration.variable() == null ? Terms.NONE : Literals.of(problem.column(duration.variable()), true),
                (double) duration.constant(),
                Literals.of(problem.column(precedence.time()), true));
    }

    /** The same inequality with each of its terms as the tail, and each other one as the head. */
    public List<Arc> forms() {
        int back = negative(head);
        if (lag == Terms.NONE) {
            return List.of(this, form(back, lag, tail));
        }
        return List.of(
                this,
                form(back, lag, tail),
                form(lag, tail, back),
                form(back, tail, lag),
                form(tail, back, lag),
                form(lag, back, tail));
    }

    /** Whether a point meets the inequality within a tolerance, or does not switch it on. */
    boolean isSatisfied(double[] values, Tolerances tolerances) {
        if (literal != Terms.NONE && Literals.value(literal, values) < 0.5) {
            return true;
        }
        return value(tail, values) + value(lag, values) + offset - value(head, values) <= tolerances.feasibility();
    }

    private Arc form(int newTail, int newLag, int third) {
        return new Arc(literal, newTail, newLag, offset, negative(third));
    }

    private static int negative(int term) {
        return term == Terms.NONE ? term : Literals.negation(term);
    }

    private static double value(int term, double[] values) {
        return term == Terms.NONE ? 0 : Literals.side(term).sign() * values[Literals.variable(term)];
    }
}
