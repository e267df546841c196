package org.cinch.exact.cut;

import java.util.function.IntToDoubleFunction;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.SafeSum;
import org.cinch.exact.proof.Scope;
import org.cinch.exact.proof.Terms;
import org.cinch.exact.search.CurrentNode;
import org.cinch.exact.search.ProvedRows;
import org.cinch.mip.plugin.RowSumSeparator;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Rationals;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mixed-integer rounding of a sum of rows, and proves it. The rounding says on which integer terms to split,
 * and gives multipliers for each part. The cut's coefficients are made whole, and its side is then whatever a {@link
 * SafeSum} proves in both parts. So an error in the guess can only weaken the cut.
 */
public final class SplitCuts implements RowSumSeparator {
    private static final double LEAST_EFFICACY = 1e-4;

    /** A coefficient below this share of the largest is dropped. */
    private static final double LEAST_SHARE = 1e-6;

    /**
     * A cut that no factor up to this makes whole is scaled by powers of two, until its coefficients have these bits.
     */
    private static final long LARGEST_MULTIPLE = 1 << 20;

    private static final int BITS_OF_LARGEST = 24;
    private static final int BITS_OF_SMALLEST = 14;

    /** A side that can't be rounded down is rounded up, this many bits below the largest coefficient. */
    private static final int BITS_OF_SIDE = 34;

    /** A cut keeps whole coefficients in the LP if they are at most this. */
    private static final double LARGEST_UNSCALED = 1024;

    private static final double NOISE = 1e-9;

    private final Search search;
    private final CurrentNode node;
    private final ProvedRows rows;
    private final Substitution substitution;
    private final SafeSum sum;
    private final SparseVector split;
    private final SparseVector cut;

    public SplitCuts(Search search, CurrentNode node, ProvedRows rows) {
        this.search = search;
        this.node = node;
        this.rows = rows;
        substitution = new Substitution(search, rows);
        sum = new SafeSum(search.domain().size());
        split = new SparseVector(search.domain().size());
        cut = new SparseVector(search.domain().size());
    }

    @Override
    public boolean separate(SparseVector multipliers, Cuts cuts) {
        Scope scope = node.rootScope();
        Knapsack best = null;
        double bestEfficacy = LEAST_EFFICACY;
        for (int sign = 1; sign >= -1; sign -= 2) {
            Knapsack knapsack = substitution.knapsack(multipliers, sign, node.view(scope));
            double efficacy = knapsack == null ? 0 : knapsack.optimize();
            search.effort().charge(knapsack == null ? 0 : knapsack.work());
            if (efficacy > bestEfficacy) {
                best = knapsack;
                bestEfficacy = efficacy;
            }
        }
        Inequality proved = best == null ? null : prove(best, scope);
        if (proved == null) {
            return false;
        }
        double largest = proved.terms().largest();
        double scale = largest <= LARGEST_UNSCALED ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        return cuts.add(rows.add(new ProvedRow(null, proved, Rational.ofBinary(scale))));
    }

    private @Nullable Inequality prove(Knapsack knapsack, Scope scope) {
        double fraction = knapsack.quotient() - Math.floor(knapsack.quotient());
        double splitSide = Math.floor(knapsack.quotient());
        split.clear();
        cut.clear();
        for (Knapsack.Item item : knapsack.items()) {
            double weight = item.weight / knapsack.divisor();
            double inSplit = item.integer ? Knapsack.splitCoefficient(weight, fraction) : 0;
            addItem(split, item, inSplit);
            addItem(cut, item, Knapsack.cutCoefficient(weight, inSplit, fraction));
            splitSide += inSplit * item.side.sign() * item.origin;
        }
        BoundPath.View bounds = node.view(scope);
        double scale = scale(bounds);
        Terms terms = whole(cut, column -> rounded(column, scale, bounds));
        Terms splitTerms = whole(split, column -> Math.rint(split.get(column)));
        if (terms == null || splitTerms == null || !Double.isFinite(splitSide)) {
            return null;
        }
        Inequality below = Inequality.assumed(splitTerms, Rational.ofBinary(Math.rint(splitSide)));
        Inequality above = below.opposite();
        Multipliers forBelow = slacks(knapsack, fraction, -scale);
        Multipliers forAbove = slacks(knapsack, fraction, scale);
        forBelow.add(below, scale);
        forAbove.add(above, scale * fraction / (1 - fraction));
        double most = Math.max(most(terms, forBelow, bounds), most(terms, forAbove, bounds));
        boolean rounds = terms.isWhole(search.domain()::isInteger);
        int bits = BITS_OF_SIDE - Math.getExponent(terms.largest());
        double side = rounds ? Math.floor(most) : Math.scalb(Math.ceil(Math.scalb(most, bits)), -bits);
        if (!Double.isFinite(side) || (!rounds && side < most)) {
            return null;
        }
        Rational exactSide = Rational.ofBinary(side);
        Inequality first = new Inequality(terms, exactSide, new Derivation.Weighted(forBelow, scope, rounds));
        Inequality second = new Inequality(terms, exactSide, new Derivation.Weighted(forAbove, scope, rounds));
        return new Inequality(terms, exactSide, new Derivation.Cases(first, below, second, above));
    }

    /**
     * The rows in the sum for one part of the split. What the split leaves of an item's weight is used below if it is
     * negative, and above if it is positive; the factor has that sign.
     */
    private Multipliers slacks(Knapsack knapsack, double fraction, double factor) {
        Multipliers multipliers = new Multipliers();
        for (Knapsack.Item item : knapsack.items()) {
            double weight = item.weight / knapsack.divisor();
            double rest = weight - (item.integer ? Knapsack.splitCoefficient(weight, fraction) : 0);
            if (item.variable < 0 && factor * rest > 0) {
                rows.addTo(multipliers, search.relaxation(), ~item.variable, item.side, factor * rest / (1 - fraction));
            }
        }
        return multipliers;
    }

    /** The greatest value that a sum and the bounds allow some terms. */
    private double most(Terms terms, Multipliers multipliers, BoundPath.View bounds) {
        sum.set(multipliers);
        sum.add(terms, -1);
        search.effort().charge(sum.work());
        return -sum.least(bounds);
    }

    private void addItem(SparseVector vector, Knapsack.Item item, double coefficient) {
        if (coefficient != 0 && item.variable >= 0) {
            vector.add(item.variable, item.side.sign() * coefficient);
        } else if (coefficient != 0) {
            Row row = search.relaxation().row(~item.variable);
            row.addTo(vector, item.side.sign() * coefficient);
            search.effort().charge(row.size());
        }
    }

    /** Drops the cut's fixed and tiny terms, and returns a factor that makes the others whole, or else large. */
    private double scale(BoundPath.View bounds) {
        double largest = 0;
        for (int position = 0; position < cut.size(); position++) {
            int column = cut.index(position);
            if (bounds.value(column, Side.LOWER) == bounds.value(column, Side.UPPER)) {
                cut.set(column, 0);
            }
            largest = Math.max(largest, Math.abs(cut.get(column)));
        }
        cut.drop(LEAST_SHARE * largest);
        double smallest = largest;
        long multiple = 1;
        for (int position = 0; position < cut.size(); position++) {
            double coefficient = Math.abs(cut.get(cut.index(position)));
            smallest = Math.min(smallest, coefficient);
            if (multiple > 0) {
                multiple *= Rationals.denominator(multiple * coefficient / largest, LARGEST_MULTIPLE / multiple, NOISE);
            }
        }
        int exponent =
                Math.max(BITS_OF_LARGEST - Math.getExponent(largest), BITS_OF_SMALLEST - Math.getExponent(smallest));
        return multiple > 0 ? multiple / largest : Math.scalb(1.0, exponent);
    }

    /** A coefficient moves in the direction that the bound nearer to the LP's solution pays for. */
    private double rounded(int column, double scale, BoundPath.View bounds) {
        double scaled = scale * cut.get(column);
        if (Math.abs(scaled - Math.rint(scaled)) <= 1000 * NOISE) {
            return Math.rint(scaled);
        }
        double value = search.relaxation().solution().values()[column];
        boolean nearLower = value - bounds.value(column, Side.LOWER) <= bounds.value(column, Side.UPPER) - value;
        return nearLower ? Math.floor(scaled) : Math.ceil(scaled);
    }

    /** A vector's columns with whole coefficients; null if one is too large, or none is left. */
    private static @Nullable Terms whole(SparseVector vector, IntToDoubleFunction coefficients) {
        IntArrayList columns = new IntArrayList(vector.size());
        DoubleArrayList values = new DoubleArrayList(vector.size());
        for (int position = 0; position < vector.size(); position++) {
            double value = coefficients.applyAsDouble(vector.index(position));
            if (!(Math.abs(value) < Terms.EXACT_LIMIT)) {
                return null;
            }
            if (value != 0) {
                columns.add(vector.index(position));
                values.add(value);
            }
        }
        return columns.isEmpty() ? null : Terms.of(columns.toArray(), values.toArray());
    }
}
