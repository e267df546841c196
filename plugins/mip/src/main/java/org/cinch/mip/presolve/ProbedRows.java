package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Strengthens rows by the bounds that follow from one literal, while a probe holds it true. */
final class ProbedRows {
    private static final int LONGEST_ROW = 100;

    /** The rounding error of a larger term could pass for room in a row. */
    private static final double LARGEST_TERM = 1e8;

    /** The least share of a coefficient by which it is worth changing. */
    private static final double LEAST_GAIN = 0.01;

    private final Presolving presolving;
    private final Domain domain;
    private final Inequality inequality;

    /** The capacities over several columns that are not binary, each under the shortest of those. */
    private final IntObjectHashMap<List<MatrixRow>> capacities = new IntObjectHashMap<>();

    ProbedRows(Presolving presolving, Domain domain) {
        this.presolving = presolving;
        this.domain = domain;
        inequality = new Inequality(presolving);
        for (MatrixRow row : presolving.rows()) {
            Side side = Inequality.onlySide(row);
            if (side != null && Inequality.slack(row, side) <= LARGEST_TERM) {
                listCapacity(row);
            }
        }
    }

    /** Returns how many rows have changed. The literal's consequences begin at a position of the trail. */
    int strengthen(MatrixColumn binary, int literal, int first) {
        // Storing a row moves the binary's entries.
        List<MatrixRow> own = new ArrayList<>();
        for (int entry = 0; entry < binary.size() && domain.changeCount() > first + 1; entry++) {
            if (mayGain(binary.row(entry), binary.positionInRow(entry), literal)) {
                own.add(binary.row(entry));
            }
        }
        for (MatrixRow row : own) {
            Side side = row.has(Side.UPPER) ? Side.UPPER : Side.LOWER;
            double spare = spareRoom(row, side);
            inequality.load(row, side);
            if (spare >= CoefficientTightening.LEAST_EXCESS) {
                inequality.add(literal, spare);
            } else {
                shorten(literal);
            }
            inequality.store();
        }
        int changed = own.size();
        for (int change = first + 1; change < domain.changeCount() && !capacities.isEmpty(); change++) {
            List<MatrixRow> listed = capacities.get(domain.changedVariable(change));
            for (int rank = 0; listed != null && rank < listed.size(); rank++) {
                changed += close(listed.get(rank), literal) ? 1 : 0;
            }
        }
        return changed;
    }

    /**
     * Where an inequality has room to spare whenever the literal is true, the literal's coefficient can take it up. And
     * a clause that the literal does not help has no need of another member that then fails with it.
     */
    private boolean mayGain(MatrixRow row, int position, int literal) {
        Side side = Inequality.onlySide(row);
        if (side == null || row.size() > LONGEST_ROW) {
            return false;
        }
        double least = Math.max(CoefficientTightening.LEAST_EXCESS, LEAST_GAIN * Math.abs(row.coefficient(position)));
        if (spareRoom(row, side) >= least) {
            return true;
        }
        if (Packings.literal(row, position, side) != literal || Packings.clauseSide(row) == null) {
            return false;
        }
        for (int other = 0; other < row.size(); other++) {
            if (other != position && Literals.isTrue(Packings.literal(row, other, side), domain)) {
                return true;
            }
        }
        return false;
    }

    /** Drops the items of the loaded clause that are true whenever the literal is. */
    private void shorten(int literal) {
        for (int position = 0; position < inequality.size(); position++) {
            int item = inequality.literal(position);
            if (item != literal && Literals.isTrue(item, domain)) {
                inequality.add(item, -1);
                inequality.setLimit(inequality.limit() - 1);
            }
        }
    }

    private void listCapacity(MatrixRow row) {
        MatrixColumn shortest = null;
        int count = 0;
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            if (!column.isBinary()) {
                shortest = shortest == null || column.size() < shortest.size() ? column : shortest;
                count++;
            }
        }
        if (shortest != null && count > 1) {
            capacities.getIfAbsentPut(shortest.index(), ArrayList::new).add(row);
        }
    }

    /**
     * If the literal leaves a capacity wholly unused, it can take all of it: {@code x + y <= 5} becomes {@code <= 5 b}.
     */
    private boolean close(MatrixRow row, int literal) {
        Side side = Inequality.onlySide(row);
        if (side == null) {
            return false;
        }
        for (int position = 0; position < row.size(); position++) {
            presolving.effort().charge(2);
            MatrixColumn column = row.column(position);
            Side full = row.sideFacing(position, side);
            if (domain.bound(column.index(), full) != column.bound(full.opposite())) {
                return false;
            }
        }
        double spare = spareRoom(row, side);
        if (spare < CoefficientTightening.LEAST_EXCESS) {
            return false;
        }
        inequality.load(row, side);
        inequality.add(literal, spare);
        inequality.store();
        return true;
    }

    private double spareRoom(MatrixRow row, Side side) {
        presolving.effort().charge(2L * row.size());
        double spare = -side.sign() * row.side(side);
        if (Math.abs(spare) > LARGEST_TERM) {
            return 0;
        }
        for (int position = 0; position < row.size(); position++) {
            double term = row.coefficient(position)
                    * domain.bound(row.column(position).index(), row.sideFacing(position, side));
            if (Math.abs(term) > LARGEST_TERM) {
                return 0;
            }
            spare += side.sign() * term;
        }
        return spare;
    }
}
