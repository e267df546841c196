package org.cinch.mip.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.numerics.IndexedHeap;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Picks a split {@code x >= v} to decide on by its activity, the part that it took in recent conflicts (VSIDS;
 * Moskewicz et al. 2001). A binary has one split; those of a general integer are made as conflicts name them (Feydy and
 * Stuckey 2009). Activity counts among the variables of one branching priority.
 */
final class ActivityOrder {
    static final int NONE = -1;

    /** Each conflict weighs this much more than the one before. */
    private static final double GROWTH = 1.05;

    private static final double RESCALE_ABOVE = 1e100;

    /**
     * A bound that is left in the nogood counts for less than one that was resolved away. With equal weights, the
     * inputs of an adder tie with its carries, and the search enumerates them where it could split the chain.
     */
    private static final double NOGOOD_WEIGHT = 0.5;

    /** A seed orders the binaries by activities that the first conflict outweighs. */
    private static final double SEEDED_ACTIVITY = 1e-6;

    /** Wide integers make splits without end. Activity is short-lived, so they can all be dropped now and then. */
    private static final int MOST_GENERAL_SPLITS = 50_000;

    private static final long WORK_PER_HEAP_STEP = 16;

    private final Domain domain;
    private final Effort effort;
    private final DecisionGuide guide;

    /** The integers by falling priority; within one, the binaries first and a lone objective variable last. */
    private final int[] ranked;

    /** All before this rank are fixed. */
    private final Reversibles.Ints firstOpen;

    /** By variable, the splits of its priority and kind; null if it is continuous or the objective. */
    private final @Nullable Splits[] splitsOf;

    /** By variable, the binaries and general integers of its priority. */
    private final Tier[] tierOf;

    private final int[] itemOfBinary;
    private final LongIntHashMap itemOfGeneral = new LongIntHashMap();

    /** The splits that have left their heaps, as their variable and item in one number, and at which depth. */
    private final LongArrayList removed = new LongArrayList();

    private final IntArrayList removedAt = new IntArrayList();

    private double increment = 1;
    private double seededBelow = SEEDED_ACTIVITY;

    ActivityOrder(Search search, DecisionGuide guide, int objectiveVariable) {
        domain = search.domain();
        effort = search.effort();
        this.guide = guide;
        Problem problem = search.problem();
        ranked = IntStream.range(0, domain.size())
                .filter(domain::isInteger)
                .boxed()
                .sorted(Comparator.comparingLong(variable -> -4L * problem.branchingPriority(variable)
                        + (isTwoValued(variable) ? 0 : 1)
                        + (variable == objectiveVariable ? 2 : 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        firstOpen = search.reversibles().ints(1);
        splitsOf = new Splits[domain.size()];
        tierOf = new Tier[domain.size()];
        itemOfBinary = new int[domain.size()];
        Arrays.fill(itemOfBinary, NONE);
        boolean isSeeded = search.settings().get(Parameters.SEED) != 0;
        for (int rank = 0; rank < ranked.length; rank++) {
            int variable = ranked[rank];
            boolean isNew =
                    rank == 0 || problem.branchingPriority(variable) != problem.branchingPriority(ranked[rank - 1]);
            Tier tier = isNew ? new Tier(new Splits(), new Splits()) : tierOf[ranked[rank - 1]];
            tierOf[variable] = tier;
            if (isTwoValued(variable)) {
                splitsOf[variable] = tier.binaries;
                itemOfBinary[variable] = tier.binaries.add(
                        variable,
                        domain.globalUpper(variable),
                        isSeeded ? search.random().nextDouble(SEEDED_ACTIVITY) : 0);
            } else if (variable != objectiveVariable) {
                splitsOf[variable] = tier.general;
            }
        }
    }

    /** The most active split that is open, as its upper part; null if no conflict has named any. */
    @Nullable
    BoundChange mostActive(boolean binariesFirst, int depth) {
        int variable = firstOpenVariable();
        if (variable == NONE) {
            return null;
        }
        Tier tier = tierOf[variable];
        double binary = tier.binaries.greatestActivity(depth);
        boolean waits = binariesFirst && itemOfBinary[variable] != NONE;
        double general = waits ? NONE : tier.general.greatestActivity(depth);
        if (Math.max(binary, general) <= seededBelow) {
            return null;
        }
        return (binary >= general ? tier.binaries : tier.general).first();
    }

    /** An integer that is not fixed, or {@link #NONE}. The binaries that the guide finds relevant come first. */
    int anyOpen(int depth) {
        int variable = firstOpenVariable();
        return variable != NONE && tierOf[variable].binaries.greatestActivity(depth) >= 0
                ? tierOf[variable].binaries.first().variable()
                : variable;
    }

    /** Hears that the search has gone back to a depth. Splits that are still closed stay out of their heaps. */
    void popTo(int depth) {
        int first = removed.size();
        while (first > 0 && removedAt.get(first - 1) > depth) {
            first--;
        }
        effort.charge(2L * (removed.size() - first));
        int kept = first;
        for (int position = first; position < removed.size(); position++) {
            long split = removed.get(position);
            Splits splits = Objects.requireNonNull(splitsOf[(int) (split >> Integer.SIZE)]);
            if (splits.isOpen((int) split)) {
                splits.heap.add((int) split);
            } else {
                removedAt.set(kept, Math.max(0, depth));
                removed.set(kept++, split);
            }
        }
        while (removed.size() > kept) {
            removed.removeAtIndex(removed.size() - 1);
            removedAt.removeAtIndex(removed.size());
        }
    }

    /** Looks at all splits again, since the tree has moved bounds behind this order's back. */
    void enterNode() {
        popTo(-1);
    }

    /** Hears of a restart, the moment at which splits can be dropped. */
    void restart() {
        if (itemOfGeneral.size() > MOST_GENERAL_SPLITS) {
            itemOfGeneral.clear();
            removed.removeIf(split -> itemOfBinary[(int) (split >> Integer.SIZE)] == NONE);
            removedAt.clear();
            removed.forEach(split -> removedAt.add(0));
            for (int variable : ranked) {
                tierOf[variable].general.clear();
            }
        }
    }

    /** Credits the bounds of a conflict, and those that were resolved away. */
    void bump(List<BoundChange> nogood, List<BoundChange> resolved) {
        for (int index = 0; index < nogood.size(); index++) {
            bump(nogood.get(index), NOGOOD_WEIGHT * increment);
        }
        for (int index = 0; index < resolved.size(); index++) {
            bump(resolved.get(index), increment);
        }
        effort.charge(WORK_PER_HEAP_STEP / 2 * (nogood.size() + resolved.size()));
        increment *= GROWTH;
        if (increment > RESCALE_ABOVE) {
            for (int rank = 0; rank < ranked.length; rank++) {
                Tier tier = tierOf[ranked[rank]];
                if (rank == 0 || !tier.equals(tierOf[ranked[rank - 1]])) {
                    tier.binaries.heap.scaleKeys(1 / RESCALE_ABOVE);
                    tier.general.heap.scaleKeys(1 / RESCALE_ABOVE);
                }
            }
            increment /= RESCALE_ABOVE;
            seededBelow /= RESCALE_ABOVE;
        }
    }

    private void bump(BoundChange bound, double amount) {
        int variable = bound.variable();
        Splits splits = splitsOf[variable];
        if (splits == null) {
            return;
        }
        int item = itemOfBinary[variable];
        if (item == NONE) {
            double value = bound.side() == Side.LOWER ? bound.value() : bound.value() + 1;
            // Values that differ by a multiple of 2^32 share a split, which is only less apt for one of them.
            long key = (long) variable << Integer.SIZE | Integer.toUnsignedLong((int) (long) value);
            item = itemOfGeneral.getIfAbsent(key, NONE);
            if (item == NONE) {
                item = splits.add(variable, value, 0);
                itemOfGeneral.put(key, item);
            }
        }
        splits.heap.setKey(item, splits.heap.key(item) + amount);
    }

    private int firstOpenVariable() {
        int from = firstOpen.get(0);
        int rank = from;
        while (rank < ranked.length && domain.isFixed(ranked[rank])) {
            rank++;
        }
        if (rank > from) {
            firstOpen.set(0, rank);
            effort.charge(rank - from);
        }
        return rank < ranked.length ? ranked[rank] : NONE;
    }

    private boolean isTwoValued(int variable) {
        return domain.globalUpper(variable) - domain.globalLower(variable) <= 1;
    }

    private record Tier(Splits binaries, Splits general) {}

    private final class Splits {
        private final IndexedHeap heap = new IndexedHeap(0);
        private final IntArrayList variables = new IntArrayList();
        private final DoubleArrayList values = new DoubleArrayList();

        int add(int variable, double value, double activity) {
            heap.add(variables.size(), activity);
            variables.add(variable);
            values.add(value);
            return variables.size() - 1;
        }

        boolean isOpen(int item) {
            int variable = variables.get(item);
            return domain.lower(variable) < values.get(item) && values.get(item) <= domain.upper(variable);
        }

        /** Brings an open and relevant split to the top, and returns its activity; negative if there is none. */
        double greatestActivity(int depth) {
            while (!heap.isEmpty()) {
                int item = heap.first();
                if (isOpen(item) && guide.isRelevant(variables.get(item))) {
                    return heap.key(item);
                }
                heap.remove();
                removed.add((long) variables.get(item) << Integer.SIZE | item);
                removedAt.add(depth);
                effort.charge(WORK_PER_HEAP_STEP);
            }
            return NONE;
        }

        BoundChange first() {
            return new BoundChange(variables.get(heap.first()), Side.LOWER, values.get(heap.first()));
        }

        void clear() {
            heap.clear();
            variables.clear();
            values.clear();
        }
    }
}
