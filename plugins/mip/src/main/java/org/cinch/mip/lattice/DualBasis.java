package org.cinch.mip.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.mip.presolve.Allowance;
import org.jspecify.annotations.Nullable;

/**
 * The vectors whose products with a point of a lattice are its coordinates in a basis: the rows of the pseudoinverse.
 *
 * @param vectors one for each of the basis, exact but for the rounding to doubles
 * @param logVolume the natural logarithm of the volume of a cell of the lattice
 */
record DualBasis(List<List<Double>> vectors, double logVolume) {
    private static final MathContext DIGITS = new MathContext(18);

    /**
     * Solves with the Gram matrix by Bareiss's fraction-free elimination. It is definite, so no pivot is zero.
     *
     * @return null if the allowance has not sufficed
     */
    static @Nullable DualBasis of(List<BigInteger[]> basis, Allowance allowance) {
        int size = basis.size();
        BigInteger[][] rows = new BigInteger[size][];
        for (int row = 0; row < size; row++) {
            BigInteger[] vector = basis.get(row);
            rows[row] = new BigInteger[size + vector.length];
            for (int other = 0; other < size; other++) {
                rows[row][other] = Vectors.dot(vector, basis.get(other));
            }
            System.arraycopy(vector, 0, rows[row], size, vector.length);
        }
        BigInteger determinant = BigInteger.ONE;
        for (int pivot = 0; pivot < size; pivot++) {
            allowance.spend(4L * size * (rows[pivot].length - pivot));
            if (!allowance.lasts()) {
                return null;
            }
            eliminate(rows, pivot, determinant);
            determinant = rows[pivot][pivot];
        }
        BigDecimal divisor = new BigDecimal(determinant);
        List<List<Double>> vectors = new ArrayList<>();
        for (BigInteger[] row : rows) {
            vectors.add(Arrays.stream(row, size, row.length)
                    .map(entry -> new BigDecimal(entry).divide(divisor, DIGITS).doubleValue())
                    .toList());
        }
        int excess = Math.max(0, determinant.bitLength() - Long.SIZE);
        return new DualBasis(
                vectors, (Math.log(determinant.shiftRight(excess).doubleValue()) + excess * Math.log(2)) / 2);
    }

    private static void eliminate(BigInteger[][] rows, int pivot, BigInteger lastPivot) {
        for (int row = 0; row < rows.length; row++) {
            for (int place = pivot + 1; place < rows[row].length && row != pivot; place++) {
                rows[row][place] = rows[row][place]
                        .multiply(rows[pivot][pivot])
                        .subtract(rows[row][pivot].multiply(rows[pivot][place]))
                        .divide(lastPivot);
            }
        }
    }
}
