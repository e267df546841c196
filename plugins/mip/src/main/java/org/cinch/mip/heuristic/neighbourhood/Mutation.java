package org.cinch.mip.heuristic.neighbourhood;

import java.util.BitSet;
import java.util.List;
import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Search;

/**
 * Frees a random part of the incumbent (Rothberg 2007). The part grows along rows, since variables that share none can
 * rarely change together.
 */
public record Mutation(Search search) implements Neighbourhood {
    /** A row that holds more than this share of the variables says little about which of them belong together. */
    private static final double DENSE_SHARE = 0.3;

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
        int[] arrivals = explore(subMip.integer(search.random().nextInt(subMip.integerCount())));
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            double arrival = arrivals[variable] > 0
                    ? arrivals[variable]
                    : search.problem().rows().size() + 1;
            subMip.propose(
                    variable, incumbent[variable], arrival + search.random().nextDouble());
        }
        subMip.fixBest(subMip.fewestFixings());
        return true;
    }

    /** Takes rows at random from the border of a growing part; gives each variable the number of its first, or 0. */
    private int[] explore(int seed) {
        List<Row> rows = search.problem().rows();
        int[] arrivals = new int[search.problem().columnCount()];
        SamplingSet border = new SamplingSet(rows.size());
        BitSet reached = new BitSet();
        extend(border, reached, seed);
        for (int taken = 1; border.size() > 0; taken++) {
            int index = border.sample(search.random());
            border.set(index, false);
            Row row = rows.get(index);
            for (int position = 0; position < row.size(); position++) {
                if (arrivals[row.column(position)] == 0) {
                    arrivals[row.column(position)] = taken;
                    extend(border, reached, row.column(position));
                }
            }
        }
        return arrivals;
    }

    private void extend(SamplingSet border, BitSet reached, int variable) {
        SparseMatrix columns = search.problem().matrixByColumn();
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            if (!reached.get(row) && search.problem().rows().get(row).size() <= DENSE_SHARE * columns.lineCount()) {
                reached.set(row);
                border.set(row, true);
            }
        }
    }
}
