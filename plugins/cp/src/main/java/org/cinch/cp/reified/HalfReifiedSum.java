package org.cinch.cp.reified;

import org.cinch.cp.signed.Signed;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.jspecify.annotations.Nullable;

/**
 * If a literal is true, a weighted sum of {@link Signed} integers is at most a capacity, or else an alternative
 * inequality holds. So {@code b -> x != y} is {@code x - y <= -1} with the alternative {@code y - x <= -1}.
 *
 * <p>The <em>slack</em> is the capacity less the least value of the sum. While it is negative the inequality can't
 * hold, so its alternative must, and failing that the literal is false. An inequality that must hold lets no term rise
 * by more than the slack.
 */
final class HalfReifiedSum implements Reason {
    /** In place of the literal, for an inequality that always applies. */
    static final int ALWAYS = -1;

    /** Sums of whole numbers below this are exact. Nothing is deduced from larger ones. */
    static final double EXACT = 0x1p52;

    /** The tag of the deduction that the literal is false. Any other tag is the position of a term. */
    private static final int REFUTED = -1;

    final int literal;
    final int[] terms;

    /** Whole and positive. */
    final double[] weights;

    final double capacity;
    private final Domain domain;
    private @Nullable HalfReifiedSum alternative;

    /** A row's terms times a sign are at most a capacity. */
    HalfReifiedSum(Domain domain, int literal, Row row, double sign, double capacity) {
        this.domain = domain;
        this.literal = literal;
        this.capacity = capacity;
        terms = new int[row.size()];
        weights = new double[row.size()];
        for (int position = 0; position < terms.length; position++) {
            terms[position] = Signed.of(row.column(position), sign * row.coefficient(position));
            weights[position] = Math.abs(row.coefficient(position));
        }
    }

    /** Makes this and another inequality of the same literal each other's alternative. */
    void pairWith(HalfReifiedSum other) {
        alternative = other;
        other.alternative = this;
    }

    @Nullable
    HalfReifiedSum alternative() {
        return alternative;
    }

    boolean isOn() {
        return literal == ALWAYS || Literals.isTrue(literal, domain);
    }

    boolean isOff() {
        return literal != ALWAYS && Literals.isFalse(literal, domain);
    }

    /**
     * Makes the deductions that this inequality's slack allows.
     *
     * @return by how much the least value of the sum can rise before there may be more; negative if that is not known
     */
    double propagate() {
        if (isOff()) {
            return Double.POSITIVE_INFINITY;
        }
        double slack = slack();
        HalfReifiedSum other = alternative;
        double otherSlack = other == null ? -1 : other.slack();
        if (slack < 0) {
            if (otherSlack < 0) {
                refute();
            } else if (other != null && isOn()) {
                other.limitTerms(otherSlack);
            }
            return Double.POSITIVE_INFINITY;
        }
        if (slack == Double.POSITIVE_INFINITY) {
            return -1;
        }
        return otherSlack < 0 && isOn() ? slack - limitTerms(slack) : slack;
    }

    /** Makes the literal false, given that neither this inequality nor its alternative can hold. */
    void refute() {
        if (literal == ALWAYS) {
            domain.fail(this, REFUTED);
        } else {
            Literals.makeTrue(Literals.negation(literal), domain, this, REFUTED);
        }
    }

    /** Infinite if a term has no least value, or the sum is too large to be exact. */
    private double slack() {
        double slack = capacity;
        double magnitude = Math.abs(capacity);
        for (int position = 0; position < terms.length; position++) {
            double least = weights[position] * Signed.least(terms[position], domain);
            slack -= least;
            magnitude += Math.abs(least);
        }
        return magnitude < EXACT ? slack : Double.POSITIVE_INFINITY;
    }

    /** Returns the most by which a term can still rise. */
    private double limitTerms(double slack) {
        double widest = 0;
        for (int position = 0; position < terms.length && slack < EXACT; position++) {
            int term = terms[position];
            double least = Signed.least(term, domain);
            double span = weights[position] * (Signed.greatest(term, domain) - least);
            if (span > slack) {
                double steps = Math.floor(slack / weights[position]);
                Signed.raise(Signed.negation(term), -(least + steps), domain, this, position);
                span = steps * weights[position];
            }
            widest = Math.max(widest, span);
        }
        return widest;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        if (tag != REFUTED && literal != ALWAYS) {
            explanation.add(Literals.variable(literal), Literals.side(literal));
        }
        explainViolation(tag, explanation);
        if (alternative != null) {
            alternative.explainViolation(REFUTED, explanation);
        }
    }

    /**
     * Names weak bounds under which the sum exceeds the capacity, supposing that the term at a position, if there is
     * one, lies beyond its deduced bound. The excess first pays for dropping premises, and then for weakening one.
     */
    private void explainViolation(int deduced, Explanation explanation) {
        double excess = -capacity - 1;
        for (int position = 0; position < terms.length; position++) {
            double least =
                    position == deduced ? 1 - Signed.deduced(explanation) : Signed.least(terms[position], explanation);
            excess += weights[position] * least;
        }
        excess = excess < EXACT ? excess : 0;
        int postponed = -1;
        for (int position = 0; position < terms.length; position++) {
            if (position == deduced) {
                continue;
            }
            double least = Signed.least(terms[position], explanation);
            double gain = weights[position] * (least - Signed.globalLeast(terms[position], domain));
            if (gain <= excess) {
                excess -= gain;
            } else if (postponed < 0 && weights[position] <= excess) {
                postponed = position;
            } else {
                Signed.require(terms[position], least, explanation);
            }
        }
        if (postponed >= 0) {
            double least = Signed.least(terms[postponed], explanation);
            Signed.require(terms[postponed], least - Math.floor(excess / weights[postponed]), explanation);
        }
    }
}
