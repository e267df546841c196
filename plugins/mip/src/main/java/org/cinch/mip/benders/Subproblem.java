package org.cinch.mip.benders;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A block's LP, which keeps its basis from one point of the master to the next. */
final class Subproblem {
    /** The LP's share of the feasibility tolerance, and its share in a second attempt. */
    private static final double MARGIN = 0.1;

    private static final double WIDE_MARGIN = 0.5;
    private static final int LOWER = 0;
    private static final int UPPER = 1;

    private final Block block;
    private final LpSolver lp;
    private final Tolerances tolerances;
    private final int blockCount;
    private final boolean homogeneous;
    private final CutSum sum;
    private final int ownCount;
    private final double[] copies;
    private final double[] values;
    private final double[] multipliers;

    /** The own columns that bound rows have. */
    private final int[] bounded;

    /** By side and own column: the bound at the current point, and the row that sets it, if one does. */
    private final double[][] bounds;

    private final @Nullable Row[][] sources;
    private final long passWork;

    private LpStatus status = LpStatus.LIMIT;
    private @Nullable Row cut;
    private double cost;
    private long work;

    /**
     * Loads a block into an empty LP.
     *
     * @param homogeneous whether all finite sides and bounds count as zero. The points are then directions of the
     *     master. The duals are feasible for the true block too, so the cuts hold there.
     */
    Subproblem(Block block, LpSolver lp, Tolerances tolerances, int blockCount, boolean homogeneous) {
        this.block = block;
        this.lp = lp;
        this.tolerances = tolerances;
        this.blockCount = blockCount;
        this.homogeneous = homogeneous;
        sum = new CutSum(block);
        ownCount = block.columns.length;
        copies = new double[block.linking.length];
        values = new double[ownCount + copies.length];
        multipliers = new double[block.rows.size()];
        bounded = block.boundRows.stream()
                .mapToInt(row -> row.column(0))
                .distinct()
                .toArray();
        bounds = new double[2][ownCount];
        sources = new Row[2][ownCount];
        passWork = 2L
                * (ownCount
                        + Stream.concat(block.rows.stream(), block.boundRows.stream())
                                .mapToInt(Row::size)
                                .sum());
        int[] noRows = {};
        double[] noCoefficients = {};
        for (int own = 0; own < ownCount; own++) {
            resetBounds(own);
            lp.addColumn(block.cost(own), bounds[LOWER][own], bounds[UPPER][own], noRows, noCoefficients);
        }
        for (int copy = 0; copy < copies.length; copy++) {
            lp.addColumn(0, 0, 0, noRows, noCoefficients);
        }
        lp.addRows(block.rows.stream()
                .map(row -> row.withSides(limit(row.lower()), limit(row.upper())))
                .toList());
    }

    /** Solves the LP for a point of the master, unless the last one had the same linking values. */
    void solve(double[] point) {
        boolean same = status != LpStatus.LIMIT;
        for (int copy = 0; copy < copies.length; copy++) {
            same &= copies[copy] == point[block.linking[copy]];
            copies[copy] = point[block.linking[copy]];
        }
        work += copies.length;
        if (!same) {
            attempt(MARGIN);
            if (status == LpStatus.FAILED) {
                lp.clearBasis();
                attempt(WIDE_MARGIN);
            }
        }
    }

    Block block() {
        return block;
    }

    LpStatus status() {
        return status;
    }

    /** The optimality or feasibility cut, if the status is optimal or infeasible. */
    @Nullable
    Row cut() {
        return cut;
    }

    /** The optimum, as far as the cut proves it. */
    double cost() {
        return cost;
    }

    /** Writes the own columns' values into a point of the whole problem. */
    void fill(double[] whole) {
        for (int own = 0; own < ownCount; own++) {
            whole[block.columns[own]] = values[own];
        }
    }

    long work() {
        return work + lp.work();
    }

    long iterations() {
        return lp.iterations();
    }

    private void attempt(double margin) {
        work += passWork;
        cut = null;
        double tolerance = margin * tolerances.feasibility();
        int crossed = loadBounds(tolerance);
        if (crossed >= 0) {
            status = LpStatus.INFEASIBLE;
            sum.begin(false);
            addBound(crossed, 1);
            addBound(crossed, -1);
        } else {
            lp.setFeasibilityTolerance(tolerance);
            status = lp.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
            if (status != LpStatus.OPTIMAL && status != LpStatus.INFEASIBLE) {
                return;
            }
            lp.values(values);
            sumByMultipliers();
        }
        System.arraycopy(copies, 0, values, ownCount, copies.length);
        sum.allowForRounding(values);
        cost = sum.valueAt(copies) - (homogeneous ? sum.valueAt(new double[copies.length]) : 0);
        cut = status == LpStatus.OPTIMAL ? sum.optimalityCut(cost, blockCount) : sum.feasibilityCut(cost, tolerances);
        status = cut == null ? LpStatus.FAILED : status;
    }

    /** Hands the LP the bounds at the current point. Returns an own column whose bounds cross, or -1. */
    private int loadBounds(double tolerance) {
        for (int own : bounded) {
            resetBounds(own);
        }
        for (Row row : block.boundRows) {
            double rest = 0;
            for (int position = 1; position < row.size(); position++) {
                rest += row.coefficient(position) * copies[row.column(position) - ownCount];
            }
            // On a tie the row is the better source: it is tighter somewhere, or it would not be there.
            int own = row.column(0);
            if (Double.isFinite(row.lower()) && limit(row.lower()) - rest >= bounds[LOWER][own]) {
                bounds[LOWER][own] = limit(row.lower()) - rest;
                sources[LOWER][own] = row;
            }
            if (Double.isFinite(row.upper()) && limit(row.upper()) - rest <= bounds[UPPER][own]) {
                bounds[UPPER][own] = limit(row.upper()) - rest;
                sources[UPPER][own] = row;
            }
        }
        for (int own : bounded) {
            if (bounds[LOWER][own] > bounds[UPPER][own] + tolerance) {
                return own;
            }
            lp.setBounds(own, Math.min(bounds[LOWER][own], bounds[UPPER][own]), bounds[UPPER][own]);
        }
        for (int copy = 0; copy < copies.length; copy++) {
            lp.setBounds(ownCount + copy, copies[copy], copies[copy]);
        }
        return -1;
    }

    private void sumByMultipliers() {
        double scale = 1;
        if (status == LpStatus.OPTIMAL) {
            lp.duals(multipliers);
        } else {
            lp.farkasRay(multipliers);
            scale = Arrays.stream(multipliers).map(Math::abs).max().orElse(1);
        }
        sum.begin(status == LpStatus.OPTIMAL);
        for (int row = 0; row < multipliers.length; row++) {
            sum.addRow(block.rows.get(row), multipliers[row] / scale);
        }
        for (int own = 0; own < ownCount; own++) {
            double reducedCost = sum.coefficient(own);
            if (reducedCost != 0) {
                addBound(own, reducedCost);
            }
        }
    }

    private void addBound(int own, double multiplier) {
        Row source = sources[multiplier > 0 ? LOWER : UPPER][own];
        if (source == null) {
            sum.addBound(own, multiplier);
        } else {
            sum.addRow(source, multiplier);
        }
    }

    private void resetBounds(int own) {
        bounds[LOWER][own] = limit(block.bound(own, Side.LOWER));
        bounds[UPPER][own] = limit(block.bound(own, Side.UPPER));
        sources[LOWER][own] = null;
        sources[UPPER][own] = null;
    }

    private double limit(double given) {
        return homogeneous && Double.isFinite(given) ? 0 : given;
    }
}
