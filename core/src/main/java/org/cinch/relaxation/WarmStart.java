package org.cinch.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;

/**
 * A basis in two bits per column and permanent row, plus the cuts that are nonbasic in it. Every other cut is basic, so
 * the basis stays valid however the LP's cuts have changed, once those cuts are back.
 */
public final class WarmStart {
    private static final BasisStatus[] STATUSES = BasisStatus.values();
    private static final int PER_WORD = Long.SIZE / 2;

    private final int columnCount;
    private final long[] packed;
    private final LpRow[] tightCuts;

    WarmStart(LpSolver solver, List<LpRow> rows, int permanentRows) {
        List<LpRow> tight = new ArrayList<>();
        for (int index = permanentRows; index < rows.size(); index++) {
            if (solver.rowStatus(index) != BasisStatus.BASIC) {
                tight.add(rows.get(index));
            }
        }
        tightCuts = tight.toArray(new LpRow[0]);
        columnCount = solver.columnCount();
        packed = new long[(columnCount + permanentRows + tightCuts.length) / PER_WORD + 1];
        int slot = 0;
        for (int column = 0; column < columnCount; column++) {
            pack(slot++, solver.columnStatus(column));
        }
        for (int index = 0; index < permanentRows; index++) {
            pack(slot++, solver.rowStatus(index));
        }
        for (LpRow cut : tightCuts) {
            pack(slot++, solver.rowStatus(cut.position));
        }
    }

    LpRow[] tightCuts() {
        return tightCuts;
    }

    /** Writes the basis out; all of the tight cuts must be in the LP. */
    void unpack(BasisStatus[] columns, BasisStatus[] rows, int permanentRows) {
        int slot = 0;
        for (int column = 0; column < columnCount; column++) {
            columns[column] = status(slot++);
        }
        Arrays.fill(columns, columnCount, columns.length, BasisStatus.AT_LOWER);
        for (int index = 0; index < permanentRows; index++) {
            rows[index] = status(slot++);
        }
        Arrays.fill(rows, permanentRows, rows.length, BasisStatus.BASIC);
        for (LpRow cut : tightCuts) {
            rows[cut.position] = status(slot++);
        }
    }

    private void pack(int slot, BasisStatus status) {
        packed[slot / PER_WORD] |= (long) status.ordinal() << (2 * (slot % PER_WORD));
    }

    private BasisStatus status(int slot) {
        return STATUSES[(int) (packed[slot / PER_WORD] >>> (2 * (slot % PER_WORD))) & 3];
    }
}
