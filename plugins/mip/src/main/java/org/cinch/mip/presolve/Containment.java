package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.SparseVector;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixLine;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;

/**
 * Finds the lines that contain all entries of a given one, or all but a few, by way of its shortest crossings.
 *
 * @param <L> rows or columns
 */
final class Containment<L extends MatrixLine> {
    /** Ratios that differ by less than this share are the same. */
    private static final double SAME_RATIO = 1e-13;

    private final List<L> lines;
    private final Allowance allowance;

    /** For each line, a bit for each of its entries. It is only a filter, so it may be out of date. */
    private final long[] signatures;

    private final int[] lastSeen;
    private final SparseVector terms;

    private Containment(List<L> lines, int crossings, Allowance allowance) {
        this.lines = lines;
        this.allowance = allowance;
        signatures = new long[lines.size()];
        lastSeen = new int[signatures.length];
        terms = new SparseVector(crossings);
        for (L line : lines) {
            for (int position = 0; position < line.size(); position++) {
                signatures[line.index()] |= 1L << line.crossing(position).index();
            }
        }
    }

    static Containment<MatrixRow> ofRows(Presolving presolving, Allowance allowance) {
        return new Containment<>(presolving.rows(), presolving.columns().size(), allowance);
    }

    /** There is room for one new row per column. */
    static Containment<MatrixColumn> ofColumns(Presolving presolving, Allowance allowance) {
        List<MatrixColumn> columns = presolving.columns();
        return new Containment<>(columns, presolving.rows().size() + columns.size(), allowance);
    }

    /** The other lines that lack at most so many, and not all, of a line's entries. Each may be asked about once. */
    List<L> around(L line, int lacking) {
        terms.clear();
        for (int position = 0; position < line.size(); position++) {
            terms.set(line.crossing(position).index(), line.coefficient(position));
        }
        List<L> found = new ArrayList<>();
        int mark = line.index() + 1;
        lastSeen[line.index()] = mark;
        long rank = -1;
        for (int round = 0; round <= lacking; round++) {
            rank = nextShortest(line, rank);
            MatrixLine crossing = line.crossing((int) rank);
            allowance.spend(line.size() + crossing.size());
            for (int entry = 0; entry < crossing.size(); entry++) {
                MatrixLine other = crossing.crossing(entry);
                if (Long.bitCount(signatures[line.index()] & ~signatures[other.index()]) <= lacking
                        && other.size() >= line.size() - lacking
                        && lastSeen[other.index()] != mark
                        && allowance.lasts()) {
                    lastSeen[other.index()] = mark;
                    if (shared(other) >= line.size() - lacking) {
                        found.add(lines.get(other.index()));
                    }
                }
            }
        }
        return found;
    }

    /** The coefficient at a crossing of the line that was last asked about. */
    double coefficient(MatrixLine crossing) {
        return terms.get(crossing.index());
    }

    /** The ratio of most shared coefficients to that line's if there is one, by the vote of Boyer and Moore. */
    double majorityRatio(L other) {
        allowance.spend(other.size());
        double leader = 0;
        int lead = 0;
        for (int position = 0; position < other.size(); position++) {
            double ratio = ratioAt(other, position);
            if (Double.isFinite(ratio)) {
                leader = lead == 0 ? ratio : leader;
                lead += isSame(ratio, leader) ? 1 : -1;
            }
        }
        return leader;
    }

    /** How many coefficients are in a given ratio to that line's. */
    int countInRatio(L other, double ratio) {
        allowance.spend(other.size());
        int count = 0;
        for (int position = 0; position < other.size(); position++) {
            count += isSame(ratioAt(other, position), ratio) ? 1 : 0;
        }
        return count;
    }

    /** How many entries are shared with that line. */
    int shared(MatrixLine other) {
        allowance.spend(other.size());
        int shared = 0;
        for (int position = 0; position < other.size(); position++) {
            shared += coefficient(other.crossing(position)) != 0 ? 1 : 0;
        }
        return shared;
    }

    /** Infinite where that line has no entry. */
    private double ratioAt(L other, int position) {
        return other.coefficient(position) / coefficient(other.crossing(position));
    }

    private static boolean isSame(double ratio, double reference) {
        return Math.abs(ratio - reference) <= SAME_RATIO * Math.abs(reference);
    }

    /** The least rank above a given one, where a rank is a crossing's size followed by its position. */
    private static long nextShortest(MatrixLine line, long above) {
        long least = Long.MAX_VALUE;
        for (int position = 0; position < line.size(); position++) {
            long rank = (long) line.crossing(position).size() << Integer.SIZE | position;
            least = rank > above ? Math.min(least, rank) : least;
        }
        return least;
    }
}
