package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * The positions whose basic variables violate a bound, ranked by dual steepest edge. They are listed as a bit set that
 * remembers the best of each word, so after a sparse pivot only the few words that it touched are searched again.
 */
final class InfeasibleRows {
    static final int NONE = -1;

    private static final double STALE = -1;

    private final Program program;
    private final Basis basis;
    private final Vertex vertex;
    private final Effort effort;
    private double[] merit = new double[0];
    private long[] listed = new long[0];
    private double[] bestMerit = new double[0];
    private int[] bestPosition = new int[0];
    private int words;

    InfeasibleRows(Program program, Basis basis, Vertex vertex, Effort effort) {
        this.program = program;
        this.basis = basis;
        this.vertex = vertex;
        this.effort = effort;
    }

    void rebuild() {
        words = (program.rows + 63) >> 6;
        if (listed.length < words) {
            listed = new long[words + words / 4];
            bestMerit = new double[listed.length];
            bestPosition = new int[listed.length];
            merit = new double[listed.length << 6];
        }
        Arrays.fill(listed, 0);
        for (int position = 0; position < program.rows; position++) {
            update(position);
        }
        effort.spend(program.rows);
    }

    /** Looks again at the positions where a vector is not zero. */
    void update(IndexedVector changed) {
        for (int entry = 0; entry < changed.size; entry++) {
            update(changed.index[entry]);
        }
        effort.spend(changed.size);
    }

    void update(int position) {
        int variable = basis.basic[position];
        double violation = vertex.primalViolation(variable);
        long violated = Branchless.isAbove(violation, vertex.primalTolerance[variable]);
        int word = position >> 6;
        merit[position] = violation * violation / basis.weight[variable];
        listed[word] = (listed[word] & ~(1L << position)) | (violated << position);
        bestMerit[word] = STALE;
    }

    /** Unlists a position until it is next updated. */
    void setAside(int position) {
        listed[position >> 6] &= ~(1L << position);
        bestMerit[position >> 6] = STALE;
    }

    /** The position with the largest squared violation per weight, or {@link #NONE}. */
    int best() {
        int best = NONE;
        double largest = STALE;
        for (int word = 0; word < words; word++) {
            if (listed[word] != 0) {
                if (bestMerit[word] == STALE) {
                    search(word);
                }
                if (bestMerit[word] > largest) {
                    largest = bestMerit[word];
                    best = bestPosition[word];
                }
            }
        }
        effort.spend(words);
        return best;
    }

    private void search(int word) {
        double largest = 0;
        // An overflow can leave no merit that compares as larger.
        bestPosition[word] = (word << 6) + Long.numberOfTrailingZeros(listed[word]);
        for (long bits = listed[word]; bits != 0; bits &= bits - 1) {
            int position = (word << 6) + Long.numberOfTrailingZeros(bits);
            if (merit[position] > largest) {
                largest = merit[position];
                bestPosition[word] = position;
            }
        }
        bestMerit[word] = largest;
    }
}
