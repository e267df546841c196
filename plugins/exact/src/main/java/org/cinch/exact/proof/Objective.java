package org.cinch.exact.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cinch.numerics.Rational;
import org.cinch.problem.Problem;
import org.cinch.rational.RationalProblem;

/**
 * The objective in its three forms. Proofs minimise its {@link #terms()}, which are whole. The search minimises those
 * of {@link Problem#of}, and certificates state the model's own.
 */
public final class Objective {
    private final Terms terms;
    private final boolean whole;
    private final boolean maximizing;
    /** The terms are the minimised costs times this. */
    private final Rational scale;

    private final Rational constant;
    // The search's value is the unit times the value of the terms, plus the offset.
    private final Rational unit;
    private final Rational offset;
    private final double unitBelow;
    private final double unitAbove;
    private final double offsetBelow;

    /** A problem's objective, which the search multiplies by a positive factor. Zero stands for any solution. */
    public Objective(RationalProblem problem, double factor) {
        int[] columns = IntStream.range(0, problem.columnCount())
                .filter(column -> factor != 0 && !problem.cost(column).isZero())
                .toArray();
        Rational[] costs = Arrays.stream(columns).mapToObj(problem::cost).toArray(Rational[]::new);
        Rational exactFactor = factor == 0 ? Rational.ONE : Rational.ofBinary(factor);
        scale = Terms.wholeScale(costs);
        terms = Terms.of(columns, costs, scale);
        whole = terms.isWhole(problem::isInteger);
        maximizing = problem.isMaximizing();
        constant = problem.constant();
        unit = exactFactor.divide(scale);
        offset = exactFactor.multiply(constant);
        unitBelow = unit.doubleBelow();
        unitAbove = unit.doubleAbove();
        offsetBelow = offset.doubleBelow();
    }

    public Terms terms() {
        return terms;
    }

    /** Whether the terms take only whole values, so that a better solution is better by 1. */
    public boolean isWhole() {
        return whole;
    }

    /** What the search's objective rises by when the terms rise by 1. */
    public Rational unit() {
        return unit;
    }

    /** The search's costs, by column. */
    public Rational[] searchCosts(int columnCount) {
        Rational[] costs = new Rational[columnCount];
        Arrays.fill(costs, Rational.ZERO);
        for (int position = 0; position < terms.size(); position++) {
            costs[terms.column(position)] = terms.coefficient(position).multiply(unit);
        }
        return costs;
    }

    /** The search's objective value, given that of the terms. */
    public Rational inSearch(Rational value) {
        return value.multiply(unit).add(offset);
    }

    /** As {@link #inSearch}, rounded down. */
    public double inSearchBelow(double value) {
        double scaled = Math.nextDown(value * (value > 0 ? unitBelow : unitAbove));
        return Math.nextDown(scaled + offsetBelow);
    }

    /** The least value that the terms can take, given a bound on the search's objective. */
    public Rational leastValue(double searchBound) {
        Rational value = Rational.ofBinary(searchBound).subtract(offset).divide(unit);
        return whole && value.isFinite() ? value.ceil() : value;
    }

    /** The model's objective value, in its own sense, given that of the terms. */
    public Rational inModel(Rational value) {
        return signed(value.divide(scale).add(constant));
    }

    /** States in the model's terms that no solution is better than a value of the terms. */
    public Claim noneBetter(Rational value, Derivation derivation) {
        Claim.Relation relation = maximizing ? Claim.Relation.AT_MOST : Claim.Relation.AT_LEAST;
        return new Claim(null, relation, signed(value.divide(scale)), derivation);
    }

    /** As above, from the fact {@code -terms <= -value}. */
    public Claim noneBetter(Inequality negated) {
        Rational factor = signed(Rational.ONE.divide(scale)).negate();
        return noneBetter(negated.side().negate(), new Derivation.Multiple(negated, factor, false));
    }

    /**
     * The inequality that every solution satisfies which is better than a known one. If the terms are whole, it is an
     * assumption, whose {@link Inequality#opposite} says that the solution is not better.
     */
    public Inequality cutoff(Rational known) {
        if (whole) {
            return Inequality.assumed(terms, known.subtract(Rational.ONE));
        }
        Claim.Relation relation = maximizing ? Claim.Relation.AT_LEAST : Claim.Relation.AT_MOST;
        Claim noWorse = new Claim(null, relation, signed(known.divide(scale)), Derivation.Axiom.SOLUTION);
        return new Inequality(terms, known, new Derivation.Multiple(noWorse, signed(scale), false));
    }

    private Rational signed(Rational minimized) {
        return maximizing ? minimized.negate() : minimized;
    }
}
