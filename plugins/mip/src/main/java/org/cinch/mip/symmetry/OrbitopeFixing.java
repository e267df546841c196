package org.cinch.mip.symmetry;

import java.util.BitSet;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Fixes binaries of partitioning and covering orbitopes. If each of some lines needs a 1, and no two can have it in the
 * same block, then some image of any solution has the first line's in the first block, the second's in the second, and
 * so on: the vertices of a clique get their colours, and the large items their bins. The other blocks stay symmetric.
 */
final class OrbitopeFixing implements Presolver.OfMatrix {
    /** The work for finding which lines exclude each other. */
    private static final long PROBING_WORK_PER_NONZERO = 50;

    /** Of an orbitope's lines, only so many are compared in pairs. */
    private static final int MOST_LINES = 2000;

    /** A greedy clique is grown from each of so many lines. */
    private static final int STARTS = 10;

    private final Presolving presolving;
    private boolean done;
    private long probingLimit;

    OrbitopeFixing(Presolving presolving) {
        this.presolving = presolving;
        done = presolving.keepsDuals()
                || !presolving.mayDropOptima()
                || presolving.subsolver().nesting() > 0;
    }

    @Override
    public void presolve() {
        if (!done && presolving.rows().stream().anyMatch(OrbitopeFixing::mayBeLine)) {
            done = true;
            presolving.withSearch(this::fix);
        }
    }

    /** A cheap test that spares most problems the search for symmetry. */
    private static boolean mayBeLine(MatrixRow row) {
        if (row.size() < Component.LEAST_BLOCKS || !needsOne(row.side(Side.LOWER), row.side(Side.UPPER))) {
            return false;
        }
        int signature = signature(row.column(0));
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            if (!column.isBinary() || column.isPinned() || signature(column) != signature) {
                return false;
            }
        }
        return true;
    }

    /** Leaves out the packing rows, which clique merging may have made different in each block. */
    private static int signature(MatrixColumn column) {
        int signature = ProblemGraph.hash(0, column.cost());
        for (int position = 0; position < column.size(); position++) {
            MatrixRow row = column.row(position);
            double magnitude = Math.abs(column.coefficient(position));
            if (magnitude != 1 || row.isEquation()) {
                signature += ProblemGraph.hash(row.size(), magnitude);
            }
        }
        return signature;
    }

    /** Whether zero is clearly outside a row's sides. */
    private static boolean needsOne(double lower, double upper) {
        return lower >= 0.5 || upper <= -0.5;
    }

    private void fix(Search search) {
        List<MatrixColumn> columns = presolving.columns();
        SymmetryGroup group = SymmetryGroup.detect(
                search.problem(),
                column -> columns.get(column).isPinned() || columns.get(column).isRemoved(),
                presolving.effort());
        if (group == null) {
            return;
        }
        probingLimit = presolving.effort().work() + PROBING_WORK_PER_NONZERO * presolving.nonzeros();
        try (Probe probe = search.probe()) {
            for (Component component : group.components()) {
                // A component's orbitopes may overlap, so only one is used.
                int[] ones = {};
                for (Orbitope orbitope : component.orbitopes()) {
                    int[] found = probe.propagate() ? chooseOnes(orbitope, search, probe) : ones;
                    ones = found.length > ones.length ? found : ones;
                }
                for (int column : ones) {
                    presolving.reductions().tighten(columns.get(column), Side.LOWER, 1);
                }
            }
        }
    }

    /** The variables to set to 1, each of another line and block. */
    private int[] chooseOnes(Orbitope orbitope, Search search, Probe probe) {
        IntArrayList lines = linesThatNeedOne(orbitope, search);
        BitSet[] conflicts = findConflicts(orbitope, lines, search.domain(), probe);
        IntArrayList byDegree = new IntArrayList();
        for (int vertex = 0; vertex < conflicts.length; vertex++) {
            byDegree.add(vertex);
        }
        byDegree.sortThis((first, second) -> conflicts[second].cardinality() - conflicts[first].cardinality());
        IntArrayList best = new IntArrayList();
        for (int start = 0; start < Math.min(STARTS, byDegree.size()); start++) {
            IntArrayList clique = growClique(byDegree.get(start), conflicts, orbitope.blockCount());
            best = clique.size() > best.size() ? clique : best;
        }
        int[] ones = new int[best.size()];
        for (int block = 0; block < ones.length; block++) {
            ones[block] = orbitope.variable(block, lines.get(best.get(block)));
        }
        return ones;
    }

    /** The lines of binaries that have a row to themselves which all zeros violate. */
    private IntArrayList linesThatNeedOne(Orbitope orbitope, Search search) {
        IntArrayList lines = new IntArrayList();
        for (int line = 0; line < orbitope.lineCount() && lines.size() < MOST_LINES; line++) {
            int variable = orbitope.variable(0, line);
            SparseMatrix columns = search.problem().matrixByColumn();
            boolean needed = false;
            for (int entry = columns.start(variable); entry < columns.end(variable) && !needed; entry++) {
                Row row = search.problem().rows().get(columns.index(entry));
                needed = needsOne(row.lower(), row.upper()) && liesIn(row, orbitope, line);
            }
            if (needed && search.domain().isBinary(variable)) {
                lines.add(line);
            }
            presolving.effort().charge(4L * columns.size(variable));
        }
        return lines;
    }

    private static boolean liesIn(Row row, Orbitope orbitope, int line) {
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (orbitope.blockOf(column) == Orbitope.OUTSIDE || orbitope.lineOf(column) != line) {
                return false;
            }
        }
        return true;
    }

    /** For each of some lines, those that can't have a 1 in the same block. What holds in one block holds in all. */
    private BitSet[] findConflicts(Orbitope orbitope, IntArrayList lines, Domain domain, Probe probe) {
        BitSet[] conflicts = new BitSet[lines.size()];
        IntIntHashMap vertexOf = new IntIntHashMap();
        for (int vertex = 0; vertex < conflicts.length; vertex++) {
            conflicts[vertex] = new BitSet();
            vertexOf.put(orbitope.variable(0, lines.get(vertex)), vertex);
        }
        for (int vertex = 0; vertex < conflicts.length && presolving.effort().work() < probingLimit; vertex++) {
            int before = domain.changeCount();
            probe.push();
            domain.decide(orbitope.variable(0, lines.get(vertex)), Side.LOWER, 1);
            probe.propagate();
            for (int change = before; change < domain.changeCount(); change++) {
                int other = vertexOf.getIfAbsent(domain.changedVariable(change), vertex);
                if (other != vertex && domain.changedSide(change) == Side.UPPER) {
                    conflicts[vertex].set(other);
                    conflicts[other].set(vertex);
                }
            }
            probe.pop();
        }
        return conflicts;
    }

    /** Each step adds the candidate that leaves the most others. */
    private IntArrayList growClique(int start, BitSet[] conflicts, int mostVertices) {
        IntArrayList clique = IntArrayList.newListWith(start);
        BitSet candidates = (BitSet) conflicts[start].clone();
        while (!candidates.isEmpty() && clique.size() < mostVertices) {
            int chosen = 0;
            int mostLeft = -1;
            for (int vertex = candidates.nextSetBit(0); vertex >= 0; vertex = candidates.nextSetBit(vertex + 1)) {
                BitSet left = (BitSet) candidates.clone();
                left.and(conflicts[vertex]);
                if (left.cardinality() > mostLeft) {
                    mostLeft = left.cardinality();
                    chosen = vertex;
                }
            }
            presolving.effort().charge(candidates.cardinality() * (4L + conflicts.length / Long.SIZE));
            clique.add(chosen);
            candidates.and(conflicts[chosen]);
        }
        return clique;
    }
}
