package org.cinch.cp.precedence;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.signed.Signed;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.cinch.state.Explanation;

/**
 * {@code head >= tail + lag + offset} if a literal is true, for terms that are {@link Signed} integers.
 *
 * @param literal the literal, or {@link #NONE}
 * @param tail a term
 * @param lag a term, or {@link #NONE}
 * @param offset a whole number
 * @param head a term
 */
public record Arc(int literal, int tail, int lag, double offset, int head) {
    /** Stands for a term that is 0, and for a literal that is true. */
    public static final int NONE = -1;

    /**
     * The arcs that say the same as a row: none, unless it sums two or three integers, not all binary, with unit
     * weights.
     */
    public static List<Arc> of(Row row, Problem problem) {
        if (row.size() < 2 || row.size() > 3) {
            return List.of();
        }
        int[] terms = {NONE, NONE, NONE};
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
            arcs.add(new Arc(NONE, terms[0], terms[2], -row.upper(), negative(terms[1])));
        }
        if (Double.isFinite(row.lower())) {
            arcs.add(new Arc(NONE, negative(terms[0]), negative(terms[2]), row.lower(), terms[1]));
        }
        return arcs;
    }

    static Arc of(Precedence precedence, Problem problem) {
        Amount duration = precedence.task().duration();
        return new Arc(
                Literals.of(problem.column(precedence.binary()), precedence.value()),
                Literals.of(problem.column(precedence.task().start()), true),
                duration.variable() == null ? NONE : Literals.of(problem.column(duration.variable()), true),
                (double) duration.constant(),
                Literals.of(problem.column(precedence.time()), true));
    }

    /** The same inequality with each of its terms as the tail, and each other one as the head. */
    public List<Arc> forms() {
        int back = negative(head);
        if (lag == NONE) {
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
        if (literal != NONE && Literals.value(literal, values) < 0.5) {
            return true;
        }
        return value(tail, values) + value(lag, values) + offset - value(head, values) <= tolerances.feasibility();
    }

    /** Adds the premise that the literal is true. */
    void requireLiteral(Explanation explanation) {
        if (literal != NONE) {
            explanation.add(Literals.variable(literal), Literals.side(literal));
        }
    }

    /** Adds the least value of the lag to the premises, and returns it. */
    double requireLag(Explanation explanation) {
        if (lag == NONE) {
            return 0;
        }
        double least = Signed.least(lag, explanation);
        Signed.require(lag, least, explanation);
        return least;
    }

    private Arc form(int newTail, int newLag, int third) {
        return new Arc(literal, newTail, newLag, offset, negative(third));
    }

    private static int negative(int term) {
        return term == NONE ? term : Literals.negation(term);
    }

    private static double value(int term, double[] values) {
        return term == NONE ? 0 : Literals.side(term).sign() * values[Literals.variable(term)];
    }
}
