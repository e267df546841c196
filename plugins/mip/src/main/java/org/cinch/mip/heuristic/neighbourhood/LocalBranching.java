package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.search.Search;

/** Allows only a few of the incumbent's binaries to change (Fischetti and Lodi 2003). */
public record LocalBranching(Search search) implements Neighbourhood {
    /** The number of changes allowed is this times the share of integers that another neighbourhood would free. */
    private static final double WIDEST_RADIUS = 40;

    @Override
    public boolean applies() {
        return search.solutions().count() > 0;
    }

    @Override
    public boolean isDelayed() {
        return true;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        double[] incumbent = subMip.centre();
        SparseVector distance = new SparseVector(incumbent.length);
        double limit = Math.ceil(WIDEST_RADIUS * subMip.freeShare());
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            if (search.domain().isBinary(variable)) {
                distance.set(variable, incumbent[variable] > 0.5 ? -1 : 1);
                limit -= incumbent[variable] > 0.5 ? 1 : 0;
            } else {
                subMip.setBounds(variable, incumbent[variable] - 1, incumbent[variable] + 1);
            }
        }
        if (distance.size() > 0) {
            subMip.addRow(Row.of(Double.NEGATIVE_INFINITY, distance, limit));
        }
        return true;
    }
}
