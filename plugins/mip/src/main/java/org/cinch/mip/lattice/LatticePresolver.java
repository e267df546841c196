package org.cinch.mip.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.mip.presolve.Allowance;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Parametrization;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/**
 * Replaces the integers of hard equations by the coordinates in a reduced basis of their solutions (Aardal, Hurkens and
 * Lenstra 2000). The feasible region is thin along the last coordinates, so a few branchings on them decide what takes
 * one node per value of the columns.
 */
final class LatticePresolver implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 200;

    /** Reduction takes time in the size of a block, however small the rest of the matrix is. */
    private static final long WORK_FOR_REDUCTION = 40_000_000;

    /** To scale a row, and to sort it into a block. */
    private static final long WORK_PER_ENTRY = 20;

    /** The rows outside a block may grow by this many entries, plus as many as the matrix has. */
    private static final long LEAST_FILL = 10_000;

    /** A side that moves by a fractional coefficient is rounded, and that must stay well within the tolerance. */
    private static final double FRACTION_PENALTY = 1e6;

    private final Presolving presolving;

    /** The columns of the blocks that have been solved. */
    private final BitSet tried = new BitSet();

    LatticePresolver(Presolving presolving) {
        this.presolving = presolving;
    }

    @Override
    public void presolve() {
        if (presolving.keepsDuals() || presolving.subsolver().nesting() > 0) {
            return;
        }
        List<IntegerRow> rows = new ArrayList<>();
        for (MatrixRow row : presolving.rows()) {
            IntegerRow scaled = IntegerRow.of(row);
            if (scaled != null && scaled.lower() > scaled.upper()) {
                presolving.reductions().declareInfeasible();
                return;
            }
            if (scaled != null) {
                rows.add(scaled);
                presolving.effort().charge(WORK_PER_ENTRY * row.size());
            }
        }
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        allowance.extend(WORK_FOR_REDUCTION);
        for (Block block : Blocks.of(rows)) {
            if (isNew(block) && block.isHard(block.logVolumeBound() - block.logWidths()) && allowance.lasts()) {
                block.columns().forEach(column -> tried.set(column.index()));
                AffineLattice lattice = block.solve(allowance);
                if (lattice == null) {
                    presolving.reductions().declareInfeasible();
                    return;
                }
                if (allowance.lasts() && hasRoom(block, lattice.basis().size()) && lattice.reduce()) {
                    reformulate(block, lattice, allowance);
                }
            }
        }
    }

    private boolean isNew(Block block) {
        return block.columns().stream().anyMatch(column -> !tried.get(column.index()));
    }

    private boolean hasRoom(Block block, int dimension) {
        return block.columns().stream().filter(column -> !column.isPinned()).count() >= dimension
                && block.outsideEntries() * (dimension - 1) <= LEAST_FILL + presolving.nonzeros();
    }

    private void reformulate(Block block, AffineLattice lattice, Allowance allowance) {
        if (!fitsDoubles(block, lattice)) {
            return;
        }
        int size = block.columns().size();
        List<BigInteger[]> basis = lattice.basis().stream()
                .map(vector -> Arrays.copyOf(vector, size))
                .toList();
        DualBasis dual = DualBasis.of(basis, allowance);
        if (dual == null || (block.logWidths() == 0 && !basis.isEmpty() && !block.isHard(dual.logVolume()))) {
            return;
        }
        List<Parametrization.Direction> directions = new ArrayList<>();
        for (int vector = 0; vector < basis.size(); vector++) {
            directions.add(new Parametrization.Direction(
                    longs(basis.get(vector), size), dual.vectors().get(vector)));
        }
        block.rows().stream()
                .filter(IntegerRow::isEquation)
                .forEach(row -> presolving.reductions().remove(row.row()));
        presolving
                .reductions()
                .reformulate(new Parametrization(block.columns(), longs(lattice.origin(), size), directions));
    }

    /** A lone direction that meets no other row only ever becomes bounds on its integer, so it may be longer. */
    private static boolean fitsDoubles(Block block, AffineLattice lattice) {
        boolean isLone = lattice.basis().size() == 1
                && block.outsideEntries() == 0
                && block.columns().stream().noneMatch(MatrixColumn::isPinned);
        double longest = isLone ? (double) Long.MAX_VALUE / 2 : IntegerRow.LARGEST;
        return largestProduct(block, lattice.origin(), FRACTION_PENALTY) <= IntegerRow.LARGEST
                && lattice.basis().stream().allMatch(vector -> largestProduct(block, vector, 1) <= longest);
    }

    /** The largest of a vector's entries, and of their products with the costs and with the rows outside the block. */
    private static double largestProduct(Block block, BigInteger[] vector, double fractionPenalty) {
        double largest = 0;
        for (int place = 0; place < block.columns().size(); place++) {
            MatrixColumn column = block.columns().get(place);
            double factor = Math.max(1, Math.abs(column.cost()));
            for (int position = 0; position < column.size(); position++) {
                double size = block.has(column.row(position)) ? 0 : Math.abs(column.coefficient(position));
                factor = Math.max(factor, size == Math.rint(size) ? size : size * fractionPenalty);
            }
            largest = Math.max(largest, factor * Math.abs(vector[place].doubleValue()));
        }
        return largest;
    }

    private static List<Long> longs(BigInteger[] vector, int size) {
        return Arrays.stream(vector, 0, size).map(BigInteger::longValueExact).toList();
    }
}
