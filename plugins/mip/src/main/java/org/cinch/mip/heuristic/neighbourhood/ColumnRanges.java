package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.search.Search;

/**
 * Frees the integers in one to three ranges of columns. Models tend to be written period by period or item by item, so
 * this finds the decompositions of fix-and-optimise that the rows do not show.
 */
public record ColumnRanges(Search search) implements Neighbourhood {
    private static final int MOST_RANGES = 3;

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
        double[] centre = subMip.centre();
        int count = subMip.integerCount();
        int[] middles = search.random()
                .ints(1 + search.random().nextInt(MOST_RANGES), 0, count)
                .toArray();
        for (int position = 0; position < count; position++) {
            int distance = count;
            for (int middle : middles) {
                distance = Math.min(distance, Math.abs(position - middle));
            }
            subMip.propose(subMip.integer(position), centre[subMip.integer(position)], distance);
        }
        subMip.fixBest(subMip.fewestFixings());
        return true;
    }
}
