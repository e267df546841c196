package org.cinch.exact.search;

import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Fixings;
import org.cinch.exact.proof.SafeSum;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Tightens the integers of a sum of inequalities to what its slack allows. */
record Deductions(Domain domain, CurrentNode node) {
    /** Below this, doubles count every integer. */
    static final double LARGEST_BOUND = 0x1p51;

    /**
     * Deduces from a sum.
     *
     * @param slack no point within the bounds has more
     * @param reason the sum, with the bounds as its scope
     */
    void apply(SafeSum sum, double slack, Derivation.Refutation reason) {
        BoundPath.View bounds = node.view(reason.scope());
        Fixings fixings = null;
        for (int position = 0; position < sum.size(); position++) {
            int column = sum.column(position);
            if (!domain.isInteger(column) || domain.isFixed(column)) {
                continue;
            }
            double rate = sum.certainCoefficient(column);
            if (Math.abs(rate) * (domain.upper(column) - domain.lower(column)) > slack) {
                Side side = Side.minimizing(rate).opposite();
                double origin = bounds.value(column, side.opposite());
                double value = origin - side.sign() * Math.floor(Math.nextUp(slack / Math.abs(rate)));
                double step = side.sign() * (value - bounds.value(column, side));
                if (step > domain.leastStep(column, side) && Math.abs(origin) + Math.abs(value) < LARGEST_BOUND) {
                    fixings = fixings == null ? new Fixings(reason) : fixings;
                    node.deduce(column, side, value, value == origin ? fixings.add(column, rate, origin) : reason);
                }
            }
        }
    }
}
