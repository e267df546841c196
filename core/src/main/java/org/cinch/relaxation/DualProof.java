package org.cinch.relaxation;

import java.util.List;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.lp.LpSolver;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the LP's globally valid rows, weighted by a Farkas ray or by the duals, to one row that the current bounds
 * violate (Witzig, Berthold and Heinz, "Experiments with conflict analysis in mixed integer programming", 2017).
 */
final class DualProof {
    private static final double ROUNDING_NOISE = 1e-11;

    /** The share of a coefficient that is lost where it cancels. */
    private static final double CANCELLATION = 1e-15;

    private final TrailedDomain domain;
    private final Meter meter;
    private final SparseVector terms;
    private final int[] costly;

    /** An array, since the LP solver fills it. */
    private double[] multipliers = {};

    DualProof(TrailedDomain domain, Meter meter) {
        this.domain = domain;
        this.meter = meter;
        terms = new SparseVector(domain.problem().columnCount());
        IntArrayList withCost = new IntArrayList();
        for (int column = 0; column < domain.problem().columnCount(); column++) {
            if (domain.problem().cost(column) != 0) {
                withCost.add(column);
            }
        }
        costly = withCost.toArray();
    }

    /** The proof that the LP is infeasible or, with a finite cutoff, that it exceeds it; null if it doesn't hold up. */
    @Nullable
    Row derive(LpSolver solver, List<LpRow> rows, double cutoff) {
        if (multipliers.length < rows.size()) {
            multipliers = new double[2 * rows.size()];
        }
        terms.clear();
        double capacity = 0;
        double error = 0;
        if (Double.isFinite(cutoff)) {
            solver.duals(multipliers);
            capacity = cutoff - domain.problem().offset();
            for (int column : costly) {
                terms.set(column, domain.problem().cost(column));
                error += CANCELLATION * Math.abs(domain.problem().cost(column));
            }
        } else {
            solver.farkasRay(multipliers);
            normalize(rows.size());
        }
        double magnitude = Math.abs(capacity);
        for (int index = 0; index < rows.size(); index++) {
            double multiplier = multipliers[index];
            if (Math.abs(multiplier) > ROUNDING_NOISE && rows.get(index).depth() == LpRow.GLOBAL) {
                Row row = rows.get(index).row();
                double side = multiplier > 0 ? row.lower() : row.upper();
                if (Double.isFinite(side)) {
                    row.addTo(terms, -multiplier);
                    capacity -= multiplier * side;
                    magnitude += Math.abs(multiplier * side);
                    error += Math.abs(multiplier)
                            * (row.roundingError()
                                    + CANCELLATION * rows.get(index).weight());
                    meter.charge(2L * row.size());
                }
            }
        }
        return simplified(capacity + ROUNDING_NOISE * magnitude + error);
    }

    private void normalize(int count) {
        double largest = Double.MIN_NORMAL;
        for (int index = 0; index < count; index++) {
            largest = Math.max(largest, Math.abs(multipliers[index]));
        }
        for (int index = 0; index < count; index++) {
            multipliers[index] /= largest;
        }
    }

    /** Moves to the right-hand side the terms that can't matter: tiny, fixed, or continuous and at a global bound. */
    private @Nullable Row simplified(double startingCapacity) {
        double capacity = startingCapacity;
        double activity = 0;
        meter.charge(4L * terms.size());
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.index(position);
            double coefficient = terms.get(column);
            Side side = Side.minimizing(coefficient);
            double global = domain.globalBound(column, side);
            double local = domain.bound(column, side);
            boolean tiny = Math.abs(coefficient) <= Tolerances.EPSILON;
            boolean inert = !domain.isInteger(column) || global == domain.globalBound(column, side.opposite());
            if (Double.isFinite(global) && (tiny || (inert && local == global))) {
                capacity -= coefficient * global;
                terms.set(column, 0);
            } else if (Math.abs(coefficient) <= ROUNDING_NOISE) {
                terms.set(column, 0);
            } else {
                activity += coefficient * local;
            }
        }
        return activity > capacity + domain.tolerances().feasibility()
                ? Row.of(Double.NEGATIVE_INFINITY, terms, capacity)
                : null;
    }
}
