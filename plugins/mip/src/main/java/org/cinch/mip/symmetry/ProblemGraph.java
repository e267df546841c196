package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A problem as a bipartite graph: a vertex per column, then one per row, and an edge per coefficient. Its automorphisms
 * map solutions to solutions of the same cost. Hashes only guide the search for them; {@link #isAutomorphism} is exact.
 */
final class ProblemGraph {
    private final Problem problem;
    private final int columnCount;
    private final SparseMatrix rows;
    private final SparseMatrix columns;

    /** The bounds of the columns, then the sides of the rows. */
    private final double[] lower;

    private final double[] upper;

    /** The columns of constraints that are not rows. Nothing is known of their symmetry, so they stay in place. */
    private final boolean[] pinned;

    /** All zero between calls. */
    private final double[] scattered;

    /** The graph of a problem with its own rows, or others that have the same solutions. */
    ProblemGraph(Problem problem, List<Row> formulation, IntPredicate isPinned) {
        this.problem = problem;
        columnCount = problem.columnCount();
        List<Row> oriented = oriented(formulation);
        int size = columnCount + oriented.size();
        lower = new double[size];
        upper = new double[size];
        pinned = new boolean[size];
        scattered = new double[size];
        for (int column = 0; column < columnCount; column++) {
            release(column);
            pinned[column] = isPinned.test(column);
        }
        for (int row = 0; row < oriented.size(); row++) {
            lower[columnCount + row] = oriented.get(row).lower();
            upper[columnCount + row] = oriented.get(row).upper();
        }
        rows = SparseMatrix.ofRows(oriented, columnCount);
        columns = rows.transposed();
        for (Constraint constraint : problem.constraints()) {
            for (int column : problem.columns(constraint)) {
                pinned[column] = true;
            }
        }
    }

    /**
     * Picks the same one of a row and its negation, if the sides or the coefficients tell them apart. Else it takes
     * both, since a symmetry may map the row to the negation of another, as when it reverses a flow. A free row is left
     * out.
     */
    private static List<Row> oriented(List<Row> given) {
        List<Row> oriented = new ArrayList<>();
        for (Row row : given) {
            double lean = row.lower() + row.upper();
            if (lean == 0) {
                long balance = 0;
                for (int position = 0; position < row.size(); position++) {
                    double coefficient = row.coefficient(position);
                    balance += (long) Math.signum(coefficient) * hash(0, Math.abs(coefficient));
                }
                lean = balance;
            }
            if (lean >= 0) {
                oriented.add(row.negated());
            }
            if (lean <= 0) {
                oriented.add(row);
            }
        }
        return oriented;
    }

    static int hash(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L + 1;
        return (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    /** Adding zero makes the two zeros one. */
    static int hash(int seed, double value) {
        return hash(Double.doubleToRawLongBits(value + 0.0) + seed);
    }

    int size() {
        return lower.length;
    }

    int columnCount() {
        return columnCount;
    }

    boolean isInteger(int column) {
        return problem.isInteger(column);
    }

    int edgeCount() {
        return rows.entryCount();
    }

    /** The matrix that holds a vertex's edges. */
    SparseMatrix edges(int vertex) {
        return vertex < columnCount ? columns : rows;
    }

    /** A vertex's line in its {@link #edges}. */
    int line(int vertex) {
        return vertex < columnCount ? vertex : vertex - columnCount;
    }

    /** What turns the indices in a vertex's line into vertices. */
    int neighbourOffset(int vertex) {
        return vertex < columnCount ? columnCount : 0;
    }

    int degree(int vertex) {
        return edges(vertex).size(line(vertex));
    }

    /** How many neighbours two columns share. For two rows, whose indices need not ascend, it may count too few. */
    int commonNeighbours(int first, int second) {
        SparseMatrix edges = edges(first);
        int common = 0;
        int other = edges.start(line(second));
        for (int entry = edges.start(line(first)); entry < edges.end(line(first)); entry++) {
            while (other < edges.end(line(second)) && edges.index(other) < edges.index(entry)) {
                other++;
            }
            common += other < edges.end(line(second)) && edges.index(other) == edges.index(entry) ? 1 : 0;
        }
        return common;
    }

    /** A hash of all that describes a vertex but its edges. */
    int colour(int vertex) {
        int colour = hash(hash(pinned[vertex] ? vertex + 1 : 0, lower[vertex]), upper[vertex]);
        return vertex < columnCount ? hash(colour + (problem.isInteger(vertex) ? 1 : 0), problem.cost(vertex)) : colour;
    }

    /** Tightens a column's bound, until it is released. */
    void restrict(BoundChange change) {
        int column = change.variable();
        if (change.side() == Side.LOWER) {
            lower[column] = Math.max(lower[column], change.value());
        } else {
            upper[column] = Math.min(upper[column], change.value());
        }
    }

    /** Gives a column the problem's bounds. */
    void release(int column) {
        lower[column] = problem.lower(column);
        upper[column] = problem.upper(column);
    }

    /** Whether a permutation, which moves only the listed vertices, leaves every number of the problem as it is. */
    boolean isAutomorphism(int[] image, IntArrayList moved) {
        for (int position = 0; position < moved.size(); position++) {
            int vertex = moved.get(position);
            if (!isAlike(vertex, image[vertex]) || !keepsEdges(vertex, image)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAlike(int first, int second) {
        if (pinned[first] || lower[first] != lower[second] || upper[first] != upper[second]) {
            return false;
        }
        if (first >= columnCount || second >= columnCount) {
            return first >= columnCount && second >= columnCount;
        }
        return problem.cost(first) == problem.cost(second) && problem.isInteger(first) == problem.isInteger(second);
    }

    private boolean keepsEdges(int vertex, int[] image) {
        SparseMatrix edges = edges(vertex);
        int offset = neighbourOffset(vertex);
        int from = line(vertex);
        int to = line(image[vertex]);
        for (int entry = edges.start(to); entry < edges.end(to); entry++) {
            scattered[offset + edges.index(entry)] = edges.value(entry);
        }
        boolean kept = edges.size(from) == edges.size(to);
        for (int entry = edges.start(from); entry < edges.end(from) && kept; entry++) {
            kept = scattered[image[offset + edges.index(entry)]] == edges.value(entry);
        }
        for (int entry = edges.start(to); entry < edges.end(to); entry++) {
            scattered[offset + edges.index(entry)] = 0;
        }
        return kept;
    }
}
