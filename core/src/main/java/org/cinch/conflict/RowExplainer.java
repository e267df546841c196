package org.cinch.conflict;

import org.cinch.domain.SignedBounds;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.numerics.Row;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Finds few bounds under which a linear inequality is violated or implies a bound. It starts from all local bounds and
 * gives up those that matter least for as long as the inequality's excess allows.
 */
final class RowExplainer {
    private static final double ROUNDING_NOISE = 1e-12;

    private final TrailedDomain domain;
    private final Premises premises;
    private final Meter meter;

    /** For each candidate, the float bits of what it adds to the activity, then its position in the row. */
    private final LongArrayList candidates = new LongArrayList();

    RowExplainer(TrailedDomain domain, Premises premises, Meter meter) {
        this.domain = domain;
        this.premises = premises;
        this.meter = meter;
    }

    /** In signed bounds the inequality reads {@code sum(weight * bound) <= capacity}, with positive weights. */
    void explain(Row row, Side side, int deducedBound, double deducedValue) {
        meter.charge(4L * row.size());
        candidates.clear();
        double capacity = side == Side.UPPER ? row.upper() : -row.lower();
        double activity = 0;
        double magnitude = Math.abs(capacity);
        for (int position = 0; position < row.size(); position++) {
            int bound = boundOf(row, side, position);
            double weight = Math.abs(row.coefficient(position));
            double value;
            if (SignedBounds.opposite(bound) == deducedBound) {
                // Suppose the deduction false: the variable lies beyond the deduced bound.
                value = (domain.isInteger(row.column(position)) ? 1 : 0) - deducedValue;
            } else {
                value = premises.signedBound(bound);
                double gain = weight * (value - domain.signedGlobal(bound));
                if (gain > 0 && !premises.contains(bound)) {
                    candidates.add((long) Float.floatToRawIntBits((float) gain) << Integer.SIZE | position);
                }
            }
            activity += weight * value;
            magnitude += Math.abs(weight * value);
        }
        keepNeeded(row, side, activity - capacity - domain.tolerances().feasibility() - ROUNDING_NOISE * magnitude);
    }

    private void keepNeeded(Row row, Side side, double startingExcess) {
        candidates.sortThis();
        double excess = startingExcess;
        for (int rank = 0; rank < candidates.size(); rank++) {
            int position = (int) candidates.get(rank);
            int bound = boundOf(row, side, position);
            double weight = Math.abs(row.coefficient(position));
            double value = premises.signedBound(bound);
            double give = excess > 0 ? Math.min(value - domain.signedGlobal(bound), excess / weight) : 0;
            if (give < value - domain.signedGlobal(bound)) {
                give = domain.isInteger(row.column(position)) ? Math.floor(give) : give;
                premises.require(bound, value - give);
            }
            excess -= weight * give;
        }
    }

    private static int boundOf(Row row, Side side, int position) {
        return SignedBounds.of(row.column(position), Side.minimizing(-side.sign() * row.coefficient(position)));
    }
}
