package org.cinch.mip.presolve;

import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * A move of one column dominates a move of another if it costs no more and is no worse for any row. If nothing stops
 * the first from taking over, the second is fixed at the bound that it would move away from.
 */
final class DominatedColumns implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 50;

    private static final long WORK_PER_BOUND = 8;
    private static final long WORK_PER_FIXING = 5000;

    /** An integer can't pass its bound by less than 1; the rest is left to the tolerance. */
    private static final double INTEGER_MARGIN = 0.9;

    private final Presolving presolving;

    /** For each column and direction, a bit for each row that locks it, by the row's index modulo 64. */
    private final long[] lockSignatures;

    private SparseVector leaderEntries = new SparseVector(0);
    private int leaderLocks;

    DominatedColumns(Presolving presolving) {
        this.presolving = presolving;
        lockSignatures = new long[2 * presolving.columns().size()];
    }

    /** Whether a column that moves towards a bound, with the rows staying satisfied, can't pass that bound. */
    static boolean neverStops(MatrixColumn column, Side towards, Presolving presolving) {
        // An implied bound could still take a reduced cost, which the dominated column would then inherit.
        return presolving.keepsDuals()
                ? Double.isInfinite(column.bound(towards))
                : Implied.bound(column, towards, column.isInteger() ? INTEGER_MARGIN : 0);
    }

    @Override
    public void presolve() {
        leaderEntries = new SparseVector(presolving.rows().size());
        for (MatrixColumn column : presolving.columns()) {
            lockSignatures[slot(column, Side.LOWER)] = signature(column, Side.LOWER);
            lockSignatures[slot(column, Side.UPPER)] = signature(column, Side.UPPER);
        }
        Allowance allowance = Allowance.forPairs(presolving, WORK_PER_NONZERO);
        for (MatrixColumn column : presolving.columns()) {
            if (column.isOpen() && !column.isPinned() && allowance.lasts()) {
                allowance.spend(WORK_PER_BOUND * column.size());
                lead(column, Side.UPPER, allowance);
                lead(column, Side.LOWER, allowance);
            }
        }
    }

    /** A follower is in every row that locks the leader or, if none does, only in rows that the leader helps. */
    private void lead(MatrixColumn leader, Side towards, Allowance allowance) {
        if (!neverStops(leader, towards, presolving) && !saturates(leader, towards)) {
            return;
        }
        leaderEntries.clear();
        leaderLocks = 0;
        int shortest = -1;
        int equations = 0;
        for (int entry = 0; entry < leader.size(); entry++) {
            MatrixRow row = leader.row(entry);
            leaderEntries.set(row.index(), -towards.sign() * leader.coefficient(entry));
            equations += row.isEquation() ? 1 : 0;
            if (isLock(row, leaderEntries.get(row.index()))) {
                leaderLocks++;
                shortest = shortest < 0 || row.size() < leader.row(shortest).size() ? entry : shortest;
            }
        }
        // What a column with nothing but equations dominates is nearly always parallel to it, and found by hashing.
        for (int entry = 0; entry < leader.size() && equations < leader.size(); entry++) {
            if ((shortest < 0 || entry == shortest) && allowance.lasts()) {
                searchRow(leader, towards, leader.row(entry), allowance);
            }
        }
    }

    private void searchRow(MatrixColumn leader, Side towards, MatrixRow row, Allowance allowance) {
        long harms = lockSignatures[slot(leader, towards)];
        long helps = lockSignatures[slot(leader, towards.opposite())];
        boolean raises = leaderEntries.get(row.index()) > 0;
        allowance.spend(2L * row.size());
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn follower = row.column(position);
            Side along = raises == row.coefficient(position) > 0 ? Side.UPPER : Side.LOWER;
            if ((harms & ~lockSignatures[slot(follower, along)]) == 0
                    && (lockSignatures[slot(follower, along.opposite())] & ~helps) == 0
                    && mayFollow(leader, towards, follower, along)) {
                allowance.spend(2L * follower.size());
                if (isNoBetter(follower, along)) {
                    presolving.reductions().fix(follower, follower.bound(along.opposite()));
                    allowance.extend(WORK_PER_FIXING + 4L * row.size());
                }
            }
        }
    }

    private boolean mayFollow(MatrixColumn leader, Side towards, MatrixColumn follower, Side along) {
        double saving = towards.sign() * leader.cost() - along.sign() * follower.cost();
        return (presolving.mayDropOptima() ? saving >= 0 : saving > Tolerances.EPSILON)
                && !follower.equals(leader)
                && follower.isOpen()
                && !follower.isPinned()
                && (follower.isInteger() || !leader.isInteger())
                && Double.isFinite(follower.bound(along.opposite()));
    }

    /** Whether no row minds when a step of the follower is traded for one of the leader. */
    private boolean isNoBetter(MatrixColumn follower, Side along) {
        int sharedLocks = 0;
        for (int entry = 0; entry < follower.size(); entry++) {
            MatrixRow row = follower.row(entry);
            double leading = leaderEntries.get(row.index());
            if (isLock(row, leading + along.sign() * follower.coefficient(entry))) {
                return false;
            }
            sharedLocks += isLock(row, leading) ? 1 : 0;
        }
        return sharedLocks == leaderLocks;
    }

    /** Whether the move saves nothing, and ends with all rows that it helps satisfied, so a follower is idle. */
    private boolean saturates(MatrixColumn column, Side towards) {
        if (presolving.keepsDuals() || towards.sign() * column.cost() > 0) {
            return false;
        }
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            int position = column.positionInRow(entry);
            Side helped = row.sideFacing(position, towards.opposite());
            double worst = row.residual(helped, position) + column.coefficient(entry) * column.bound(towards);
            if (row.has(helped) && helped.sign() * (worst - row.side(helped)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLock(MatrixRow row, double change) {
        return change != 0 && row.has(change > 0 ? Side.UPPER : Side.LOWER);
    }

    private static long signature(MatrixColumn column, Side towards) {
        long signature = 0;
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            signature |= isLock(row, -towards.sign() * column.coefficient(entry)) ? 1L << row.index() : 0;
        }
        return signature;
    }

    private static int slot(MatrixColumn column, Side towards) {
        return 2 * column.index() + towards.ordinal();
    }
}
