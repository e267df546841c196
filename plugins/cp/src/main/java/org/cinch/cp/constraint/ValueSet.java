package org.cinch.cp.constraint;

import java.util.Arrays;
import java.util.StringJoiner;
import org.cinch.cp.argument.Integers;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers, held as ranges in ascending order. No value that is given may be beyond 1e15. */
public final class ValueSet {
    private static final long NO_LOWER = Long.MIN_VALUE;
    private static final long NO_UPPER = Long.MAX_VALUE;

    /** The lower and the upper end of each range. Ranges neither overlap nor touch. */
    private final long[] ends;

    private ValueSet(long[] ends) {
        this.ends = ends;
    }

    /** The set of some values, in any order. */
    public static ValueSet of(long... values) {
        long[] sorted = Integers.exact(values);
        Arrays.sort(sorted);
        long[] ends = new long[2 * sorted.length];
        int size = 0;
        for (long value : sorted) {
            if (size == 0 || value > ends[size - 1] + 1) {
                ends[size] = value;
                size += 2;
            }
            ends[size - 1] = value;
        }
        return new ValueSet(Arrays.copyOf(ends, size));
    }

    /** The integers from a lower to an upper end. {@link Long#MIN_VALUE} and {@link Long#MAX_VALUE} stand for none. */
    public static ValueSet range(long lower, long upper) {
        if (lower > upper) {
            return of();
        }
        return new ValueSet(new long[] {
            lower == NO_LOWER ? lower : Integers.exact(lower), upper == NO_UPPER ? upper : Integers.exact(upper)
        });
    }

    /** All other integers. */
    public ValueSet complement() {
        long[] gaps = new long[ends.length + 2];
        int size = 0;
        for (int gap = 0; gap <= rangeCount(); gap++) {
            boolean isFirst = gap == 0;
            boolean isLast = gap == rangeCount();
            if ((isFirst || upper(gap - 1) != NO_UPPER) && (isLast || lower(gap) != NO_LOWER)) {
                gaps[size++] = isFirst ? NO_LOWER : upper(gap - 1) + 1;
                gaps[size++] = isLast ? NO_UPPER : lower(gap) - 1;
            }
        }
        return new ValueSet(Arrays.copyOf(gaps, size));
    }

    /** The integers that are in both sets. */
    public ValueSet intersection(ValueSet other) {
        long[] common = new long[ends.length + other.ends.length];
        int size = 0;
        int own = 0;
        int theirs = 0;
        while (own < rangeCount() && theirs < other.rangeCount()) {
            long lower = Math.max(lower(own), other.lower(theirs));
            long upper = Math.min(upper(own), other.upper(theirs));
            if (lower <= upper) {
                common[size++] = lower;
                common[size++] = upper;
            }
            if (upper(own) == upper) {
                own++;
            } else {
                theirs++;
            }
        }
        return new ValueSet(Arrays.copyOf(common, size));
    }

    /** The integers that are in either set. */
    public ValueSet union(ValueSet other) {
        return complement().intersection(other.complement()).complement();
    }

    /** Whether a value is in the set. */
    public boolean contains(long value) {
        int found = Arrays.binarySearch(ends, value);
        return found >= 0 || (-found - 1) % 2 == 1;
    }

    /** The number of ranges. */
    public int rangeCount() {
        return ends.length / 2;
    }

    /** The least value of a range, or {@link Long#MIN_VALUE} if it has none. */
    public long lower(int range) {
        return ends[2 * range];
    }

    /** The greatest value of a range, or {@link Long#MAX_VALUE} if it has none. */
    public long upper(int range) {
        return ends[2 * range + 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueSet set && Arrays.equals(ends, set.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int range = 0; range < rangeCount(); range++) {
            String lower = lower(range) == NO_LOWER ? "" : Long.toString(lower(range));
            String upper = upper(range) == NO_UPPER ? "" : Long.toString(upper(range));
            text.add(lower(range) == upper(range) ? lower : lower + ".." + upper);
        }
        return text.toString();
    }
}
