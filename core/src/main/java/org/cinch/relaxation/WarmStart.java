package org.cinch.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;

/**
 * A basis in two bits per column and permanent row, plus the cuts that are nonbasic in it. Every other cut is basic, so
 * the basis stays valid however the LP's cuts have changed, once those cuts are back.
 */
public final class WarmStart {
    private static final BasisStatus[] STATUSES = BasisStatus.values();
    private static final int PER_WORD = Long.SIZE / 2;
    private static final long LOW_BITS = 0x5555_5555_5555_5555L;

    /** About what the headers and fields of a warm start and of its arrays take. */
    private static final int FIXED_BYTES = 128;

    private static final float[] NO_WEIGHTS = {};
    private static final LpRow[] NO_CUTS = {};

    private final int columnCount;
    private final int permanentRows;
    private final long[] packed;
    private final LpRow[] tightCuts;

    /** The steepest-edge weights of the basic variables in their order, the slack cuts last. */
    private float[] weights = NO_WEIGHTS;

    private LpRow[] slackCuts = NO_CUTS;

    WarmStart(LpSolver solver, List<LpRow> rows, int permanentRows) {
        List<LpRow> tight = new ArrayList<>();
        for (int index = permanentRows; index < rows.size(); index++) {
            if (solver.rowStatus(index) != BasisStatus.BASIC) {
                tight.add(rows.get(index));
            }
        }
        tightCuts = tight.toArray(new LpRow[0]);
        columnCount = solver.columnCount();
        this.permanentRows = permanentRows;
        packed = new long[(columnCount + permanentRows + tightCuts.length) / PER_WORD + 1];
        for (int word = 0; word < packed.length; word++) {
            packed[word] = pack(solver, word * PER_WORD);
        }
    }

    private long pack(LpSolver solver, int first) {
        int cutsFrom = columnCount + permanentRows;
        long word = 0;
        for (int slot = Math.min(first + PER_WORD, cutsFrom + tightCuts.length) - 1; slot >= first; slot--) {
            BasisStatus status = slot < columnCount
                    ? solver.columnStatus(slot)
                    : solver.rowStatus(slot < cutsFrom ? slot - columnCount : tightCuts[slot - cutsFrom].position);
            word = word << 2 | status.ordinal();
        }
        return word;
    }

    private WarmStart(WarmStart original, UnaryOperator<LpRow> counterpart) {
        columnCount = original.columnCount;
        permanentRows = original.permanentRows;
        packed = original.packed;
        weights = original.weights;
        tightCuts = Arrays.stream(original.tightCuts).map(counterpart).toArray(LpRow[]::new);
        slackCuts = Arrays.stream(original.slackCuts).map(counterpart).toArray(LpRow[]::new);
    }

    /** A copy that never forgets its weights, so that another thread may read it. */
    public WarmStart detach() {
        return translate(UnaryOperator.identity());
    }

    /** This basis for another LP of the same problem, given each cut's counterpart there. */
    public WarmStart translate(UnaryOperator<LpRow> counterpart) {
        return new WarmStart(this, counterpart);
    }

    LpRow[] tightCuts() {
        return tightCuts;
    }

    /** Writes the basis out; all of the tight cuts must be in the LP. */
    void unpack(BasisStatus[] columns, BasisStatus[] rows) {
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

    /** Takes the weights, by column and then by row, of the LP that this basis has just been read from. */
    void keepWeights(double[] all, List<LpRow> rows) {
        slackCuts = new LpRow[rows.size() - permanentRows - tightCuts.length];
        weights = new float[rows.size()];
        int room = weights.length - slackCuts.length;
        int[] slots = basicSlots(room);
        for (int place = 0; place < room; place++) {
            weights[place] = (float) all[slots[place]];
        }
        for (int index = permanentRows, tight = 0, slack = 0; index < rows.size(); index++) {
            if (tight < tightCuts.length && tightCuts[tight].position == index) {
                tight++;
            } else {
                weights[room + slack] = (float) all[columnCount + index];
                slackCuts[slack++] = rows.get(index);
            }
        }
    }

    /** Writes the weights out for an LP that has so many columns by now. Returns false if there are none. */
    boolean unpackWeights(double[] all, int columnsNow) {
        if (weights.length == 0) {
            return false;
        }
        Arrays.fill(all, 0);
        int room = weights.length - slackCuts.length;
        int[] slots = basicSlots(room);
        for (int place = 0; place < room; place++) {
            all[slots[place] < columnCount ? slots[place] : slots[place] - columnCount + columnsNow] = weights[place];
        }
        for (int slack = 0; slack < slackCuts.length; slack++) {
            if (slackCuts[slack].isInLp()) {
                all[columnsNow + slackCuts[slack].position] = weights[room + slack];
            }
        }
        return true;
    }

    void forgetWeights() {
        weights = NO_WEIGHTS;
        slackCuts = NO_CUTS;
    }

    long bytes() {
        long references = (long) tightCuts.length + slackCuts.length;
        return FIXED_BYTES + (long) Long.BYTES * packed.length + Float.BYTES * (weights.length + references);
    }

    /** So many of the basic columns and permanent rows. A solve that was stopped may have left more, or fewer. */
    private int[] basicSlots(int wanted) {
        int[] slots = new int[wanted];
        int count = 0;
        for (int word = 0; word < packed.length; word++) {
            // The code of a basic variable is zero.
            for (long bits = ~(packed[word] | packed[word] >>> 1) & LOW_BITS; bits != 0; bits &= bits - 1) {
                int slot = word * PER_WORD + Long.numberOfTrailingZeros(bits) / 2;
                if (count < wanted && slot < columnCount + permanentRows) {
                    slots[count++] = slot;
                }
            }
        }
        return slots;
    }

    private BasisStatus status(int slot) {
        return STATUSES[(int) (packed[slot / PER_WORD] >>> (2 * (slot % PER_WORD))) & 3];
    }
}
