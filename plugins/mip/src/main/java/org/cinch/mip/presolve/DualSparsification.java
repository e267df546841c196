package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Where a continuous column {@code x} and another {@code y} are in the same ratio in most of the first one's rows, a
 * new column for {@code x + ratio * y} takes the place of {@code x}, and those entries of {@code y} cancel (Gemander,
 * Chen, Weninger, Gottwald, Gleixner and Martin 2020). The bounds of {@code x} become a row, unless they are implied.
 */
record DualSparsification(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 10;
    private static final double LARGEST_FACTOR = 1e3;
    private static final int MOST_LACKING = 3;

    /** A column that has lost its bounds and its meaning is worth less to propagation and cuts than so many entries. */
    private static final int LEAST_SAVING = 8;

    @Override
    public void presolve() {
        List<MatrixColumn> sources = new ArrayList<>();
        for (MatrixColumn column : presolving.columns()) {
            if (!column.isInteger() && !column.isPinned() && column.size() >= LEAST_SAVING) {
                sources.add(column);
            }
        }
        if (sources.isEmpty()) {
            return;
        }
        sources.sort((first, second) -> Integer.compare(second.size(), first.size()));
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        Containment<MatrixColumn> containment = Containment.ofColumns(presolving, allowance);
        for (MatrixColumn source : sources) {
            if (source.size() >= LEAST_SAVING && source.isOpen() && allowance.lasts()) {
                for (MatrixColumn target : containment.around(source, Math.min(MOST_LACKING, source.size() / 4))) {
                    if (!target.isPinned() && target.isOpen() && cancel(target, source, containment)) {
                        allowance.extend(20L * source.size());
                    }
                }
            }
        }
    }

    private boolean cancel(MatrixColumn target, MatrixColumn source, Containment<MatrixColumn> containment) {
        double ratio = containment.majorityRatio(target);
        int saving = containment.countInRatio(target, ratio) - (source.size() - containment.shared(target));
        if (saving < Math.max(LEAST_SAVING, source.size() / 2)
                || Math.max(Math.abs(ratio), 1 / Math.abs(ratio)) > LARGEST_FACTOR
                || !isExact(target, ratio, source, containment)) {
            return false;
        }
        for (Side bound : Side.values()) {
            if (Double.isFinite(source.bound(bound)) && Implied.bound(source, bound)) {
                presolving.reductions().dropBound(source, bound);
            }
        }
        presolving.reductions().addColumn(target, -ratio, source);
        return true;
    }

    /** Whether all products are exact, and each is new to the target, cancels, or meets another whole number. */
    private static boolean isExact(
            MatrixColumn target, double ratio, MatrixColumn source, Containment<MatrixColumn> containment) {
        for (int entry = 0; entry < source.size(); entry++) {
            double product = ratio * source.coefficient(entry);
            if (Math.fma(ratio, source.coefficient(entry), -product) != 0 || Math.abs(product) > Divisors.LARGEST) {
                return false;
            }
        }
        for (int entry = 0; entry < target.size(); entry++) {
            double own = target.coefficient(entry);
            double product = ratio * containment.coefficient(target.row(entry));
            if (product != 0 && own != product && !(Divisors.isExact(own) && Divisors.isExact(product))) {
                return false;
            }
        }
        return Math.max(Math.abs(target.cost()), Math.abs(ratio * source.cost())) <= Divisors.LARGEST;
    }
}
