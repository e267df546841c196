package org.cinch.barrier.convex;

import java.util.ArrayList;
import java.util.List;
import org.cinch.barrier.SparseColumns;
import org.cinch.numerics.IndexedHeap;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes a semidefinite form as a sum of few and short squares, by a symmetric elimination that reveals the rank.
 * Pivots are chosen for their degree among those that are not small, and then for their size.
 */
public final class Elimination {
    /** A pivot that has kept this share of its diagonal entry is large enough to be chosen for sparsity. */
    private static final double LARGE_PIVOT = 0.01;

    /** A hash map's entry costs as much as so many nonzeros of an array. */
    private static final int WORK_PER_UPDATE = 4;

    /**
     * The term {@code weight * (multipliers . x[indices])^2} of the form {@code x'Qx / 2}. The first index is the
     * pivot, with the multiplier 1, and occurs in no later term.
     */
    @SuppressWarnings("ArrayRecordComponent") // Terms are never compared.
    public record Term(double weight, int[] indices, double[] multipliers) {}

    private final double[] scale;
    private final double[] diagonal;
    private final IntDoubleHashMap[] offDiagonal;
    private final IndexedHeap pivots;

    private Elimination(SparseColumns matrix, double[] removed) {
        scale = Convexity.diagonal(matrix);
        diagonal = new double[scale.length];
        offDiagonal = new IntDoubleHashMap[scale.length];
        pivots = new IndexedHeap(scale.length);
        for (int index = 0; index < scale.length; index++) {
            diagonal[index] = scale[index] - removed[index];
            offDiagonal[index] = new IntDoubleHashMap(matrix.start()[index + 1] - matrix.start()[index]);
            for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
                if (matrix.index()[entry] != index && matrix.value()[entry] != 0) {
                    offDiagonal[index].put(matrix.index()[entry], matrix.value()[entry]);
                }
            }
            if (scale[index] > 0) {
                pivots.add(index, merit(index));
            }
        }
    }

    /**
     * The terms of a matrix less a diagonal. If a limit is reached, they are not all.
     *
     * @param negligible the share of a diagonal entry below which a pivot counts as zero
     */
    public static List<Term> squares(SparseColumns matrix, double[] removed, double negligible, Effort effort) {
        Elimination elimination = new Elimination(matrix, removed);
        List<Term> terms = new ArrayList<>();
        while (!elimination.pivots.isEmpty() && !effort.isStopped()) {
            Term term = elimination.eliminate(elimination.pivots.remove(), negligible);
            if (term != null) {
                terms.add(term);
                effort.charge((long) WORK_PER_UPDATE * term.indices.length * term.indices.length);
            }
        }
        return terms;
    }

    /** Where {@code x'Qx / 2 + slopes'x} is least, with the indices that are no pivots held at zero. */
    public static double[] minimum(SparseColumns matrix, double[] slopes, double negligible, Effort effort) {
        List<Term> terms = squares(matrix, new double[slopes.length], negligible, effort);
        double[] reduced = slopes.clone();
        for (Term term : terms) {
            for (int position = 1; position < term.indices.length; position++) {
                reduced[term.indices[position]] -= term.multipliers[position] * reduced[term.indices[0]];
            }
        }
        double[] point = new double[slopes.length];
        for (int step = terms.size() - 1; step >= 0; step--) {
            Term term = terms.get(step);
            int pivot = term.indices[0];
            point[pivot] = -reduced[pivot] / (2 * term.weight);
            for (int position = 1; position < term.indices.length; position++) {
                point[pivot] -= term.multipliers[position] * point[term.indices[position]];
            }
        }
        return point;
    }

    private double merit(int index) {
        double share = diagonal[index] / scale[index];
        return share >= LARGE_PIVOT ? scale.length - offDiagonal[index].size() + share / 2 : share;
    }

    private @Nullable Term eliminate(int pivot, double negligible) {
        int[] neighbours = offDiagonal[pivot].keySet().toSortedArray();
        int[] indices = new int[neighbours.length + 1];
        double[] multipliers = new double[indices.length];
        indices[0] = pivot;
        multipliers[0] = 1;
        double size = diagonal[pivot];
        boolean isZero = size <= negligible * scale[pivot];
        for (int position = 1; position < indices.length; position++) {
            int other = neighbours[position - 1];
            double entry = offDiagonal[other].removeKeyIfAbsent(pivot, 0);
            indices[position] = other;
            multipliers[position] = entry / size;
            // A pivot that is all rounding error would take more from the diagonal than leaving it out loses.
            isZero |= (entry * entry / size - Math.max(0, diagonal[other])) / scale[other]
                    > Math.abs(entry) / Math.sqrt(scale[pivot] * scale[other]);
        }
        offDiagonal[pivot] = new IntDoubleHashMap(0);
        for (int row = 1; row < indices.length; row++) {
            if (!isZero) {
                subtract(indices[row], size * multipliers[row], indices, multipliers);
            }
            pivots.setKey(indices[row], merit(indices[row]));
        }
        return isZero ? null : new Term(size / 2, indices, multipliers);
    }

    private void subtract(int index, double factor, int[] indices, double[] multipliers) {
        IntDoubleHashMap row = offDiagonal[index];
        for (int position = 1; position < indices.length; position++) {
            if (indices[position] == index) {
                diagonal[index] -= factor * multipliers[position];
            } else {
                row.addToValue(indices[position], -factor * multipliers[position]);
            }
        }
    }
}
