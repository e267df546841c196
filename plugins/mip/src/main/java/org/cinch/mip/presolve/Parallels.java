package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixLine;
import org.jspecify.annotations.Nullable;

/** Finds lines that are multiples of each other, by sorting on a hash that scaling does not change. */
final class Parallels {
    private static final double ROUNDING_NOISE = 2e-15;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** A line is compared with this many of those before it that have the same hash, which avoids quadratic work. */
    private static final int WINDOW = 8;

    private static final int LARGEST_TABLE = 1 << 28;

    private Parallels() {}

    /**
     * Hears of two lines, the second of which is a multiple of the first.
     *
     * @param <L> rows or columns
     */
    interface Pairs<L> {
        /** Returns the line that is done with and needs no further comparison, if there is one. */
        @Nullable
        L accept(L first, L second, double ratio);
    }

    /** Reports the parallel pairs among lines whose crossing lines have indices below a dimension. */
    static <L extends MatrixLine> void find(List<L> lines, int dimension, Pairs<L> pairs) {
        long[] keys = new long[lines.size()];
        int count = 0;
        for (L line : lines) {
            if (line.size() > 0) {
                keys[count++] = (long) hash(line) << Integer.SIZE | line.index();
            }
        }
        count = dropUnique(keys, count);
        Arrays.sort(keys, 0, count);
        SparseVector scratch = new SparseVector(dimension);
        List<L> window = new ArrayList<>();
        for (int rank = 0; rank < count; rank++) {
            if (rank > 0 && keys[rank] >> Integer.SIZE != keys[rank - 1] >> Integer.SIZE) {
                window.clear();
            } else if (window.size() > WINDOW) {
                window.remove(0);
            }
            compare(lines.get((int) keys[rank]), window, scratch, pairs);
        }
    }

    /** Drops most of the keys whose hash no other has, which are nearly all, and returns how many are left. */
    static int dropUnique(long[] keys, int count) {
        int mask = Integer.highestOneBit(Math.min(count, LARGEST_TABLE / 16) + 1) * 16 - 1;
        BitSet seen = new BitSet(mask + 1);
        BitSet repeated = new BitSet(mask + 1);
        for (int place = 0; place < count; place++) {
            int bucket = (int) (keys[place] >>> Integer.SIZE) & mask;
            (seen.get(bucket) ? repeated : seen).set(bucket);
        }
        int kept = 0;
        for (int place = 0; place < count; place++) {
            if (repeated.get((int) (keys[place] >>> Integer.SIZE) & mask)) {
                keys[kept++] = keys[place];
            }
        }
        return kept;
    }

    private static <L extends MatrixLine> void compare(L line, List<L> window, SparseVector scratch, Pairs<L> pairs) {
        for (int place = window.size() - 1; place >= 0; place--) {
            double ratio = ratio(window.get(place), line, scratch);
            L done = ratio == 0 ? null : pairs.accept(window.get(place), line, ratio);
            if (line.equals(done)) {
                return;
            }
            if (done != null) {
                window.remove(place);
            }
        }
        window.add(line);
    }

    /** Whether two numbers differ only by rounding. Large ones must still agree in all places before the point. */
    static boolean isSame(double first, double second) {
        return Math.abs(first - second) <= Math.min(ROUNDING_NOISE * Math.abs(first), Tolerances.EPSILON);
    }

    /** A sum, so that the order of the entries does not matter, over coefficients rounded to single precision. */
    private static int hash(MatrixLine line) {
        int leading = 0;
        for (int position = 1; position < line.size(); position++) {
            leading = line.crossing(position).index() < line.crossing(leading).index() ? position : leading;
        }
        double unit = line.coefficient(leading);
        long hash = 0;
        for (int position = 0; position < line.size(); position++) {
            hash += hash(line.crossing(position).index(), line.coefficient(position) / unit);
        }
        return (int) (hash >>> Integer.SIZE);
    }

    /** The hash of one entry, whose upper half is the better. */
    static long hash(int index, double coefficient) {
        long mixed = ((long) Float.floatToRawIntBits((float) coefficient) << Integer.SIZE | index) * GOLDEN_RATIO;
        return (mixed ^ mixed >>> 29) * GOLDEN_RATIO;
    }

    /** The factor that turns the first line into the second, or 0 if there is none. */
    private static double ratio(MatrixLine first, MatrixLine second, SparseVector scratch) {
        if (first.size() != second.size() || first.size() == 0) {
            return 0;
        }
        scratch.clear();
        for (int position = 0; position < second.size(); position++) {
            scratch.set(second.crossing(position).index(), second.coefficient(position));
        }
        double ratio = scratch.get(first.crossing(0).index()) / first.coefficient(0);
        for (int position = 1; position < first.size(); position++) {
            double actual = scratch.get(first.crossing(position).index());
            if (!isSame(actual, ratio * first.coefficient(position))) {
                return 0;
            }
        }
        // The quotient of huge numbers hides a difference of whole units.
        boolean huge = Math.max(Pivots.largest(first), Pivots.largest(second)) > Divisors.LARGEST;
        return huge && Math.abs(ratio) != 1 ? 0 : ratio;
    }
}
