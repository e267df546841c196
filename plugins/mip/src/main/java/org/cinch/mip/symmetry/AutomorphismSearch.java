package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.cinch.numerics.DistinctQueue;
import org.cinch.state.BoundChange;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds a graph's automorphisms by individualisation and refinement. Two partitions stand for a partial map,
 * from each cell of the source to the target's cell of the same name. The map is complete as soon as they differ only
 * in cells of one vertex (Darga, Sakallah and Markov 2008), so a symmetry that moves little costs little.
 */
final class AutomorphismSearch {
    /** Bounds the recursion. */
    private static final int DEEPEST = 500;

    /** Down to this depth, a map is guessed before it is complete. */
    private static final int DEEPEST_GUESS = 3;

    private static final int NONE = -1;

    private static final long WORK_BETWEEN_POLLS = 1_000_000;

    private final ProblemGraph graph;
    private final BooleanSupplier isStopped;
    private final Partition source;
    private final Partition target;
    private final int[] image;
    private final IntArrayList moved = new IntArrayList();

    /** The bounds that the automorphisms have to keep, and the splits that were there before them. */
    private List<BoundChange> restrictions = List.of();

    private int unrestrictedSplits;

    /** Whether the target has the source's cells. It is brought up to date only for a search. */
    private boolean isTargetReady;

    private @Nullable Permutation found;
    private long work;
    private long workLimit;
    private long nextPoll;
    private boolean stopped;

    /** The splits that source and target have in common. */
    private int sharedSplits;

    /** Refines the graph's colours, which for most graphs shows that there is no symmetry. */
    AutomorphismSearch(ProblemGraph graph, BooleanSupplier isStopped) {
        this.isStopped = isStopped;
        this.graph = graph;
        source = new Partition(graph);
        target = new Partition(graph);
        image = new int[graph.size()];
        for (int vertex = 0; vertex < image.length; vertex++) {
            image[vertex] = vertex;
            source.mark(vertex, graph.colour(vertex));
        }
        source.refine();
        unrestrictedSplits = source.splits();
        work = 4L * (graph.size() + graph.edgeCount());
    }

    /** All work so far. */
    long work() {
        return work + source.work() + target.work();
    }

    /** Whether the search has to end, so that it may miss automorphisms. */
    private boolean isExhausted() {
        if (work() > nextPoll) {
            nextPoll = work() + WORK_BETWEEN_POLLS;
            stopped = isStopped.getAsBoolean();
        }
        return stopped || work() > workLimit;
    }

    /** The cells that automorphisms have to keep. */
    Partition partition() {
        return source;
    }

    /** From now on, looks only for automorphisms that keep a column in place. */
    void individualize(int column) {
        source.individualize(column);
        isTargetReady = false;
    }

    /** Frees the columns that have been individualised since the partition had so many splits. */
    void undoTo(int splits) {
        prepareTarget();
        source.undoTo(splits);
        target.undoTo(splits);
    }

    /** Whether a cell has several integer columns. */
    boolean isOpen(int cell) {
        return cell < graph.columnCount() && source.size(cell) > 1 && graph.isInteger(source.vertexAt(cell));
    }

    /** From now on, looks only for automorphisms that keep a colouring of the columns. */
    void confineTo(IntUnaryOperator colour) {
        for (int column = 0; column < graph.columnCount(); column++) {
            source.mark(column, colour.applyAsInt(column));
        }
        source.refine();
        unrestrictedSplits = source.splits();
        isTargetReady = false;
    }

    /** Looks only for automorphisms that keep these bounds as a set, until it is given others. */
    void restrictTo(List<BoundChange> bounds) {
        source.undoTo(unrestrictedSplits);
        restrictions.forEach(bound -> graph.release(bound.variable()));
        restrictions = bounds;
        DistinctQueue restricted = new DistinctQueue();
        for (BoundChange bound : bounds) {
            graph.restrict(bound);
            restricted.add(bound.variable());
        }
        while (!restricted.isEmpty()) {
            int column = restricted.remove();
            source.mark(column, graph.colour(column));
        }
        source.refine();
        isTargetReady = false;
        work += 8L * bounds.size();
    }

    /** The sets of several integer columns that refinement can't tell apart. Each orbit lies within one. */
    List<int[]> cells() {
        List<int[]> cells = new ArrayList<>();
        for (int cell = 0; cell < graph.columnCount(); cell = source.end(cell)) {
            if (isOpen(cell)) {
                cells.add(source.members(cell));
            }
            work++;
        }
        return cells;
    }

    /** An automorphism that maps a column to another of its cell, or null if the work allowed finds none. */
    @Nullable
    Permutation map(int column, int candidate, long allowedWork) {
        if (stopped || allowedWork <= 0) {
            return null;
        }
        prepareTarget();
        workLimit = work() + allowedWork;
        sharedSplits = source.splits();
        found = null;
        mapsTo(candidate, source.individualize(column), 0);
        source.undoTo(sharedSplits);
        return found;
    }

    private void prepareTarget() {
        if (!isTargetReady) {
            target.copy(source);
            isTargetReady = true;
        }
    }

    /** Whether the map can be completed with this as the image of the source's last individualised vertex. */
    private boolean mapsTo(int candidate, int trace, int depth) {
        int splits = target.splits();
        boolean mapped =
                target.individualize(candidate) == trace && target.splits() == source.splits() && completes(depth + 1);
        target.undoTo(splits);
        return mapped;
    }

    private boolean completes(int depth) {
        // The images of the rows nearly always follow from those of the columns.
        int vertex = findUndecided(true);
        vertex = vertex == NONE ? findUndecided(false) : vertex;
        if ((vertex == NONE || depth <= DEEPEST_GUESS) && matchesInOrder()) {
            return true;
        }
        if (vertex == NONE || depth > DEEPEST) {
            return false;
        }
        int[] candidates = imagesOf(vertex);
        int splits = source.splits();
        int trace = source.individualize(vertex);
        boolean mapped = false;
        for (int position = 0; position < candidates.length && !mapped && !isExhausted(); position++) {
            mapped = mapsTo(candidates[position], trace, depth);
        }
        source.undoTo(splits);
        return mapped;
    }

    /**
     * The possible images of a vertex, in an order that lets much stay in place. Those that have to be the image of
     * some other vertex come first. The very first closes an exchange, or else shares the most neighbours with the
     * vertex.
     */
    private int[] imagesOf(int vertex) {
        int cell = source.cellOf(vertex);
        int[] candidates = target.members(cell);
        int preimage = target.isAlone(vertex) ? source.vertexAt(target.cellOf(vertex)) : NONE;
        int displaced = 0;
        int best = NONE;
        for (int position = 0; position < candidates.length; position++) {
            int candidate = candidates[position];
            if (source.cellOf(candidate) != cell) {
                int merit = candidate == preimage ? Integer.MAX_VALUE : graph.commonNeighbours(vertex, candidate);
                int place = merit > best ? 0 : displaced;
                best = Math.max(best, merit);
                candidates[position] = candidates[displaced];
                candidates[displaced++] = candidates[place];
                candidates[place] = candidate;
                work += 2L * graph.degree(vertex);
            }
        }
        return candidates;
    }

    /**
     * A column or a row that has to move but has no image yet, or {@link #NONE}. It is in a new cell of either
     * partition. One that is already an image is preferred.
     */
    private int findUndecided(boolean column) {
        int undecided = NONE;
        for (int split = target.splits() - 1; split >= sharedSplits; split--) {
            int cell = target.cellOfSplit(split);
            int end = (cell < graph.columnCount()) == column ? target.end(cell) : cell;
            if (end == cell + 1 && isUndecided(target.vertexAt(cell))) {
                return target.vertexAt(cell);
            }
            for (int place = cell; place < end && undecided == NONE; place++) {
                undecided = isUndecided(target.vertexAt(place)) ? target.vertexAt(place) : undecided;
                undecided = isUndecided(source.vertexAt(place)) ? source.vertexAt(place) : undecided;
                work += 2;
            }
            work++;
        }
        return undecided;
    }

    private boolean isUndecided(int vertex) {
        return source.cellOf(vertex) != target.cellOf(vertex) && !source.isAlone(vertex);
    }

    /**
     * Tries the map that leaves in place each vertex whose cell is the same in both partitions, and matches a cell's
     * other vertices in the order of their numbers. That is the only map if none is undecided, and else a good guess,
     * since models number the parts that are alike in the same way.
     */
    private boolean matchesInOrder() {
        LongArrayList from = new LongArrayList();
        LongArrayList to = new LongArrayList();
        for (int split = sharedSplits; split < target.splits(); split++) {
            int cell = target.cellOfSplit(split);
            for (int place = cell; place < target.end(cell); place++) {
                collectIfMoved(source.vertexAt(place), from, to);
                collectIfMoved(target.vertexAt(place), from, to);
            }
            work += 2L * (target.end(cell) - cell);
        }
        from.sortThis();
        to.sortThis();
        for (int position = 0; position < from.size(); position++) {
            image[(int) from.get(position)] = (int) to.get(position);
        }
        if (graph.isAutomorphism(image, moved)) {
            int[] columns = moved.select(vertex -> vertex < graph.columnCount()).toArray();
            found = new Permutation(columns, column -> image[column]);
        }
        for (int position = 0; position < moved.size(); position++) {
            int vertex = moved.get(position);
            image[vertex] = vertex;
            work += 16 + (found == null ? 0 : 3L * graph.degree(vertex));
        }
        moved.clear();
        return found != null;
    }

    /** Adds a vertex once to both lists, each time behind its cell as the key to sort by. */
    private void collectIfMoved(int vertex, LongArrayList from, LongArrayList to) {
        if (source.cellOf(vertex) != target.cellOf(vertex) && image[vertex] == vertex) {
            image[vertex] = NONE;
            moved.add(vertex);
            from.add((long) source.cellOf(vertex) << Integer.SIZE | vertex);
            to.add((long) target.cellOf(vertex) << Integer.SIZE | vertex);
        }
    }
}
