package org.cinch.mip.heuristic.neighbourhood;

import java.util.BitSet;
import java.util.List;
import org.cinch.mip.heuristic.candidate.IndexSet;
import org.cinch.mip.heuristic.candidate.Ranking;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Search;
import org.eclipse.collections.api.list.primitive.IntList;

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
    public boolean narrow(Region region) {
        IntList integers = region.integers();
        int[] arrivals = explore(integers.get(search.random().nextInt(integers.size())));
        Ranking latestFirst = new Ranking();
        for (int position = 0; position < integers.size(); position++) {
            int variable = integers.get(position);
            double arrival = arrivals[variable] > 0
                    ? arrivals[variable]
                    : search.problem().rows().size() + 1;
            latestFirst.add(variable, arrival + search.random().nextDouble());
        }
        region.fix(latestFirst, region.fewestFixings(), search.solutions().values(0));
        return true;
    }

    /** Takes rows at random from the border of a growing part; gives each variable the number of its first, or 0. */
    private int[] explore(int seed) {
        List<Row> rows = search.problem().rows();
        int[] arrivals = new int[search.problem().columnCount()];
        IndexSet border = new IndexSet(rows.size());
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

    private void extend(IndexSet border, BitSet reached, int variable) {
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
