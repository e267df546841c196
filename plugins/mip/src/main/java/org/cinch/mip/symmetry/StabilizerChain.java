package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds generators of a group's action on the integer columns. It individualises integers, the <em>base</em>, until
 * each is alone, and then frees them again from the last, completing the orbit of each (McKay 1981). A generator thus
 * keeps as much of the base in place as it can, which makes it the exchange of two blocks where there is an orbitope.
 */
final class StabilizerChain {
    private static final int NONE = -1;

    /** The search for one generator is given up after this share of the work. */
    private static final double SHARE_PER_GENERATOR = 0.25;

    /** Once there is a generator, the work may grow by this factor. */
    private static final int GROWTH_ON_SUCCESS = 4;

    private final AutomorphismSearch search;
    private final Partition partition;
    private final Orbits orbits;
    private final IntArrayList base = new IntArrayList();
    private final IntArrayList splitsBefore = new IntArrayList();

    private StabilizerChain(AutomorphismSearch search, Orbits orbits) {
        this.search = search;
        this.orbits = orbits;
        partition = search.partition();
    }

    /** Returns the generators, and joins their orbits. If the work runs out, they are those of a subgroup. */
    static List<Permutation> generators(AutomorphismSearch search, Orbits orbits, long allowedWork) {
        StabilizerChain chain = new StabilizerChain(search, orbits);
        for (int column = 0; column < orbits.columnCount(); column++) {
            while (search.isOpen(chain.partition.cellOf(column))) {
                chain.descend(column);
            }
        }
        return chain.ascend(allowedWork);
    }

    /** Individualises a column, then one of the smallest cell that this has made, and so on. Each step frees little. */
    private void descend(int first) {
        int column = first;
        while (column != NONE) {
            int splits = partition.splits();
            int smallest = partition.cellOf(column);
            base.add(column);
            splitsBefore.add(splits);
            search.individualize(column);
            for (int split = splits; split < partition.splits(); split++) {
                int cell = partition.cellOfSplit(split);
                if (search.isOpen(cell)
                        && (!search.isOpen(smallest) || partition.size(cell) < partition.size(smallest))) {
                    smallest = cell;
                }
            }
            column = search.isOpen(smallest) ? partition.vertexAt(smallest) : NONE;
        }
    }

    private List<Permutation> ascend(long allowedWork) {
        long start = search.work();
        long end = start + allowedWork;
        List<Permutation> generators = new ArrayList<>();
        for (int level = base.size() - 1; level >= 0; level--) {
            search.undoTo(splitsBefore.get(level));
            int column = base.get(level);
            for (int candidate : search.work() < end ? candidates(level) : new int[0]) {
                long allowed = Math.min(end - search.work(), (long) (SHARE_PER_GENERATOR * allowedWork));
                boolean isNew = orbits.leader(candidate) != orbits.leader(column);
                Permutation generator = isNew ? search.map(column, candidate, allowed) : null;
                if (generator != null) {
                    generators.add(generator);
                    orbits.join(generator);
                    end = start + GROWTH_ON_SUCCESS * allowedWork;
                }
            }
        }
        return generators;
    }

    /**
     * One column of each other orbit in a base column's cell, the smallest first. In a matrix whose lines and blocks
     * are both symmetric, those are in the column's own line or block, and are reached by a single exchange.
     */
    private int[] candidates(int level) {
        int column = base.get(level);
        int cell = partition.cellOf(column);
        // Among many blocks, listing the cell at each level would take quadratic time.
        if (level + 1 < base.size()) {
            int next = base.get(level + 1);
            if (partition.cellOf(next) == cell && orbits.size(next) == partition.size(cell) - 1) {
                return new int[] {next};
            }
        }
        return IntArrayList.newListWith(partition.members(cell))
                .select(other -> other != column && orbits.leader(other) == other)
                .sortThis((first, second) -> orbits.size(first) == orbits.size(second)
                        ? first - second
                        : orbits.size(first) - orbits.size(second))
                .toArray();
    }
}
