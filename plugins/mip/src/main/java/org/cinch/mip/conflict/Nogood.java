package org.cinch.mip.conflict;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.cinch.search.Literals;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Bounds that never all hold, each a {@linkplain Domain#signedBound signed bound} with a value. It is its own reason,
 * so that the trail can still ask it after its pool has let it go.
 *
 * <p>All that propagation reads is in one array: a header, then a bound and the code of its value for each entry. An
 * even code is twice a whole value. An odd one is one more than twice the place of the value's 64 bits, further on.
 */
final class Nogood implements Reason {
    /** The place of the number that says where the entries end. */
    static final int END = 0;

    /** The place of the number that says where the last search for a watch has ended. */
    static final int CURSOR = 1;

    // The places of the two watched entries, and of the first that is not.
    static final int FIRST = 2;
    static final int SECOND = 4;
    static final int REST = 6;

    private static final double LARGEST_INLINE = 1e9;
    private static final long WORK_PER_BOUND = 4;

    final int[] entries;

    /** See {@link Retention#rankByGlue}. */
    int glue;

    /** The store's clock when it was added or last made a deduction. */
    long lastDeduction;

    /** The store's clock when it was added or conflict analysis last asked it. */
    long lastExplanation;

    private final WatchedNogoods store;

    /** No bound may occur twice. */
    Nogood(int size, IntUnaryOperator bounds, IntToDoubleFunction values, WatchedNogoods store) {
        this.store = store;
        lastDeduction = store.clock();
        lastExplanation = store.clock();
        int end = FIRST + 2 * size;
        int spare = end;
        for (int index = 0; index < size; index++) {
            spare += isInline(values.applyAsDouble(index)) ? 0 : 2;
        }
        entries = new int[spare];
        entries[END] = end;
        entries[CURSOR] = REST;
        for (int index = 0; index < size; index++) {
            double value = values.applyAsDouble(index);
            entries[FIRST + 2 * index] = bounds.applyAsInt(index);
            if (isInline(value)) {
                entries[FIRST + 2 * index + 1] = 2 * (int) value;
            } else {
                spare -= 2;
                entries[FIRST + 2 * index + 1] = 2 * spare + 1;
                entries[spare] = (int) (Double.doubleToRawLongBits(value) >>> Integer.SIZE);
                entries[spare + 1] = (int) Double.doubleToRawLongBits(value);
            }
        }
    }

    /** The signed value of the entry at a place. */
    static double value(int[] entries, int place) {
        int code = entries[place + 1];
        return (code & 1) == 0 ? code >> 1 : wideValue(entries, code >> 1);
    }

    static void swap(int[] entries, int first, int second) {
        int bound = entries[first];
        int code = entries[first + 1];
        entries[first] = entries[second];
        entries[first + 1] = entries[second + 1];
        entries[second] = bound;
        entries[second + 1] = code;
    }

    int size() {
        return (entries[END] - FIRST) / 2;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        lastExplanation = store.clock();
        store.effort.charge(WORK_PER_BOUND * size());
        int negated = Literals.of(explanation.variable(), explanation.side() == Side.UPPER);
        for (int place = FIRST; place < entries[END]; place += 2) {
            if (entries[place] != negated) {
                Side side = Literals.side(entries[place]);
                explanation.add(Literals.variable(entries[place]), side, side.sign() * value(entries, place));
            }
        }
    }

    private static boolean isInline(double value) {
        return Math.abs(value) <= LARGEST_INLINE && value == (int) value;
    }

    private static double wideValue(int[] entries, int place) {
        return Double.longBitsToDouble(
                (long) entries[place] << Integer.SIZE | Integer.toUnsignedLong(entries[place + 1]));
    }
}
