package org.cinch.exact.cut;

import java.util.BitSet;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.search.ProvedRows;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sum of the LP's rows into a {@link Knapsack}. Where a continuous variable is nearer to a variable bound than
 * to a simple one, the row of that bound joins the sum and cancels it, so that a proof has only rows and simple bounds.
 */
final class Substitution {
    /** A coefficient below this share of the largest that was summed has cancelled. */
    private static final double NOISE = 1e-11;

    private final Search search;
    private final Relaxation relaxation;
    private final ProvedRows rows;

    /** For each continuous column, the rows in which it stands with one integer. */
    private final IntObjectHashMap<IntArrayList> variableBounds = new IntObjectHashMap<>();

    /** The problem's rows whose activity is whole. */
    private final BitSet wholeRows = new BitSet();

    private final SparseVector terms;
    private SparseVector weights = new SparseVector(0);
    private double largest;

    Substitution(Search search, ProvedRows rows) {
        this.search = search;
        this.rows = rows;
        relaxation = search.relaxation();
        Domain domain = search.domain();
        terms = new SparseVector(domain.size());
        for (int index = 0; index < rows.permanent().size(); index++) {
            Row row = search.problem().rows().get(index);
            wholeRows.set(index, isWhole(rows.permanent().get(index)));
            if (row.size() == 2 && domain.isInteger(row.column(0)) != domain.isInteger(row.column(1))) {
                int continuous = row.column(domain.isInteger(row.column(0)) ? 1 : 0);
                variableBounds.getIfAbsentPut(continuous, IntArrayList::new).add(index);
            }
        }
    }

    /** The knapsack for a sum times 1 or -1; null if a variable lacks the bound that it needs. */
    @Nullable
    Knapsack knapsack(SparseVector multipliers, double sign, BoundPath.View bounds) {
        terms.clear();
        weights.clear();
        largest = 0;
        if (weights.dimension() < relaxation.rowCount()) {
            weights = new SparseVector(2 * relaxation.rowCount());
        }
        for (int position = 0; position < multipliers.size(); position++) {
            addRow(multipliers.index(position), sign * multipliers.get(multipliers.index(position)));
        }
        double[] values = relaxation.solution().values();
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.index(position);
            if (!search.domain().isInteger(column) && Math.abs(terms.get(column)) > NOISE * largest) {
                substitute(column, values[column], bounds);
            }
        }
        terms.drop(NOISE * largest);
        weights.drop(0);
        Knapsack knapsack = new Knapsack();
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.index(position);
            double lower = bounds.value(column, Side.LOWER);
            double upper = bounds.value(column, Side.UPPER);
            if (lower == upper) {
                knapsack.addConstant(terms.get(column) * lower);
            } else if (!add(knapsack, column, terms.get(column), lower, values[column], upper)) {
                return null;
            }
        }
        for (int position = 0; position < weights.size(); position++) {
            int index = weights.index(position);
            Row row = relaxation.row(index);
            double activity = relaxation.solution().activity(index);
            if (!add(knapsack, ~index, -weights.get(index), row.lower(), activity, row.upper())) {
                return null;
            }
        }
        return knapsack;
    }

    private void addRow(int index, double weight) {
        Row row = relaxation.row(index);
        weights.add(index, weight);
        for (int position = 0; position < row.size(); position++) {
            double term = weight * row.coefficient(position);
            terms.add(row.column(position), term);
            largest = Math.max(largest, Math.abs(term));
        }
        search.effort().charge(2L * row.size());
    }

    /** On a tie, a variable bound strengthens a term that the cut drops, and weakens one that stays. */
    private void substitute(int column, double value, BoundPath.View bounds) {
        IntArrayList candidates = variableBounds.get(column);
        if (candidates == null) {
            return;
        }
        Side dropping = Side.minimizing(terms.get(column));
        double nearest = Math.min(
                Math.abs(value - bounds.value(column, dropping)) + Knapsack.TIGHT,
                Math.abs(value - bounds.value(column, dropping.opposite())) + 2 * Knapsack.TIGHT);
        int chosen = -1;
        double chosenCoefficient = 0;
        for (int position = 0; position < candidates.size(); position++) {
            int index = candidates.get(position);
            Row row = relaxation.row(index);
            double coefficient = row.coefficient(row.column(0) == column ? 0 : 1);
            double activity = relaxation.solution().activity(index);
            Side rowSide = activity - row.lower() < row.upper() - activity ? Side.LOWER : Side.UPPER;
            double distance = Math.min(activity - row.lower(), row.upper() - activity) / Math.abs(coefficient);
            boolean drops = (rowSide == dropping) == (coefficient > 0);
            distance += drops ? 0 : 3 * Knapsack.TIGHT;
            if (distance < nearest) {
                nearest = distance;
                chosen = index;
                chosenCoefficient = coefficient;
            }
        }
        search.effort().charge(4L * candidates.size());
        if (chosen >= 0) {
            addRow(chosen, -terms.get(column) / chosenCoefficient);
        }
    }

    /**
     * Measures a variable from its nearer bound. On a tie, a continuous one gets the positive weight, and is dropped.
     */
    private boolean add(Knapsack knapsack, int variable, double coefficient, double lower, double value, double upper) {
        boolean integer = lower < upper && isWhole(variable);
        double bias = integer ? 0 : Math.signum(coefficient) * Knapsack.TIGHT;
        Side side = value - lower <= upper - value + bias ? Side.LOWER : Side.UPPER;
        double origin = side == Side.LOWER ? lower : upper;
        if (Double.isFinite(origin)) {
            knapsack.add(variable, coefficient, integer, side, origin, upper - lower, value);
        }
        return Double.isFinite(origin);
    }

    private boolean isWhole(int variable) {
        if (variable >= 0) {
            return search.domain().isInteger(variable);
        }
        return ~variable < rows.permanent().size()
                ? wholeRows.get(~variable)
                : isWhole(rows.get(relaxation, ~variable));
    }

    private boolean isWhole(ProvedRow row) {
        return row.scale().equals(Rational.ONE)
                && row.inequalities().stream().allMatch(side -> side.side().isInteger())
                && row.terms().isWhole(search.domain()::isInteger);
    }
}
