package org.cinch.mip.symmetry;

import java.util.Arrays;
import org.cinch.numerics.IndexedHeap;
import org.cinch.numerics.SparseMatrix;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * An ordered partition of a graph's vertices, with colour refinement and its undoing. A cell is a range of places, and
 * is named by the first. No step depends on the vertices' numbers, so if an automorphism maps the marks given to one
 * partition to those given to another, it maps each cell to the cell of the same name.
 */
final class Partition {
    private final ProblemGraph graph;
    private final int[] vertexAt;
    private final int[] placeOf;
    private final int[] cellOf;
    private final int[] endOf;

    /** For each cell, how many of its vertices have been marked. They are gathered at its end. */
    private final int[] markedIn;

    private final int[] marks;
    private final IntArrayList markedCells = new IntArrayList();
    private final long[] sorted;

    /**
     * The cells whose edges may still tell other vertices apart. The small ones first often leave the large less to do.
     */
    private final IndexedHeap splitters;

    /** The cells in the order in which they were split off. */
    private final IntArrayList history = new IntArrayList();

    private int trace;
    private long work;

    /** Starts with the columns in one cell and the rows in another. */
    Partition(ProblemGraph graph) {
        this.graph = graph;
        int size = graph.size();
        vertexAt = new int[size];
        cellOf = new int[size];
        endOf = new int[size];
        markedIn = new int[size];
        marks = new int[size];
        sorted = new long[size];
        splitters = new IndexedHeap(size);
        for (int vertex = 0; vertex < size; vertex++) {
            vertexAt[vertex] = vertex;
            cellOf[vertex] = vertex < graph.columnCount() ? 0 : graph.columnCount();
            endOf[cellOf[vertex]] = vertex + 1;
        }
        for (int cell = 0; cell < size; cell = endOf[cell]) {
            addSplitter(cell);
        }
        placeOf = vertexAt.clone();
    }

    /** Takes on the cells and the history of another partition of the same graph. */
    void copy(Partition other) {
        System.arraycopy(other.vertexAt, 0, vertexAt, 0, vertexAt.length);
        System.arraycopy(other.placeOf, 0, placeOf, 0, vertexAt.length);
        System.arraycopy(other.cellOf, 0, cellOf, 0, vertexAt.length);
        System.arraycopy(other.endOf, 0, endOf, 0, vertexAt.length);
        splitters.clear();
        history.clear();
        history.addAll(other.history);
        work += vertexAt.length / 2;
    }

    int vertexAt(int place) {
        return vertexAt[place];
    }

    int cellOf(int vertex) {
        return cellOf[vertex];
    }

    /** The place after a cell's last. */
    int end(int cell) {
        return endOf[cell];
    }

    boolean isAlone(int vertex) {
        return size(cellOf[vertex]) == 1;
    }

    /** The vertices of a cell, in an array that refinement leaves alone. */
    int[] members(int cell) {
        work += size(cell);
        return Arrays.copyOfRange(vertexAt, cell, endOf[cell]);
    }

    /** How many cells have been split off. */
    int splits() {
        return history.size();
    }

    /** The cell that a split has made. */
    int cellOfSplit(int split) {
        return history.get(split);
    }

    /** The visits to edges and vertices so far. */
    long work() {
        return work;
    }

    /** Adds a weight to a vertex's mark. The next refinement parts vertices whose marks differ. */
    void mark(int vertex, int weight) {
        int cell = cellOf[vertex];
        if (size(cell) == 1) {
            return;
        }
        int lastUnmarked = endOf[cell] - markedIn[cell] - 1;
        if (placeOf[vertex] > lastUnmarked) {
            marks[vertex] += weight;
            return;
        }
        if (markedIn[cell]++ == 0) {
            markedCells.add(cell);
        }
        marks[vertex] = weight;
        put(vertexAt[lastUnmarked], placeOf[vertex]);
        put(vertex, lastUnmarked);
    }

    /**
     * Splits cells until all vertices of a cell have the same edges into each other cell, and returns a hash of the
     * steps. It takes O(edges * log vertices), since the largest part of a cell need not be a splitter (Hopcroft).
     */
    int refine() {
        trace = 0;
        splitMarkedCells();
        while (!splitters.isEmpty()) {
            int cell = splitters.remove();
            for (int place = cell; place < endOf[cell]; place++) {
                markNeighbours(vertexAt[place]);
            }
            splitMarkedCells();
        }
        return trace;
    }

    /** Gives a vertex a cell of its own, and refines. */
    int individualize(int vertex) {
        mark(vertex, 1);
        return refine();
    }

    /** Undoes all but the first so many splits. */
    void undoTo(int splits) {
        while (history.size() > splits) {
            int cell = history.removeAtIndex(history.size() - 1);
            int parent = cellOf[vertexAt[cell - 1]];
            endOf[parent] = endOf[cell];
            assign(cell, endOf[cell], parent);
        }
    }

    private void markNeighbours(int vertex) {
        SparseMatrix edges = graph.edges(vertex);
        int line = graph.line(vertex);
        int offset = graph.neighbourOffset(vertex);
        for (int entry = edges.start(line); entry < edges.end(line); entry++) {
            mark(offset + edges.index(entry), ProblemGraph.hash(0, edges.value(entry)));
        }
        work += 4 + 3L * edges.size(line);
    }

    private void splitMarkedCells() {
        markedCells.sortThis();
        for (int position = 0; position < markedCells.size(); position++) {
            split(markedCells.get(position));
        }
        markedCells.clear();
    }

    /** The unmarked vertices keep the cell's name, so the effort depends on the marked ones alone. */
    private void split(int cell) {
        int end = endOf[cell];
        int firstMarked = end - markedIn[cell];
        markedIn[cell] = 0;
        sortByMarks(firstMarked, end);
        int firstSplit = history.size();
        for (int place = end - 1; place >= firstMarked; place--) {
            if (place == firstMarked || marks[vertexAt[place - 1]] != marks[vertexAt[place]]) {
                trace = ProblemGraph.hash(((long) (trace + place) << Integer.SIZE) + marks[vertexAt[place]]);
                if (place > cell) {
                    endOf[place] = endOf[cell];
                    endOf[cell] = place;
                    assign(place, endOf[place], place);
                    history.add(place);
                }
            }
        }
        addPartsAsSplitters(cell, firstSplit);
    }

    private void addPartsAsSplitters(int cell, int firstSplit) {
        int spared = cell;
        boolean mayChoose = !splitters.contains(cell);
        for (int split = firstSplit; split < history.size(); split++) {
            int part = history.get(split);
            if (mayChoose && size(part) > size(spared)) {
                addSplitter(spared);
                spared = part;
            } else {
                addSplitter(part);
            }
        }
    }

    private void sortByMarks(int from, int to) {
        for (int place = from; place < to; place++) {
            sorted[place] = (long) marks[vertexAt[place]] << Integer.SIZE | vertexAt[place];
        }
        Arrays.sort(sorted, from, to);
        for (int place = from; place < to; place++) {
            put((int) sorted[place], place);
        }
        work += 8 + 8L * (to - from);
    }

    private void addSplitter(int cell) {
        if (!splitters.contains(cell)) {
            splitters.add(cell, -((double) size(cell) * vertexAt.length + cell));
        }
    }

    private void assign(int from, int to, int cell) {
        for (int place = from; place < to; place++) {
            cellOf[vertexAt[place]] = cell;
        }
    }

    private void put(int vertex, int place) {
        vertexAt[place] = vertex;
        placeOf[vertex] = place;
    }

    int size(int cell) {
        return endOf[cell] - cell;
    }
}
