package org.cinch.mip.presolve;

import java.math.BigInteger;
import org.cinch.numerics.Rationals;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * If all other terms of an equation are multiples of {@code d}, then {@code a x = b (mod d)} confines {@code x} to a
 * residue class, and {@code x = r + d t}. For two columns this is the aggregation of Achterberg (2007, 10.1.1).
 */
record Congruences(Presolving presolving) implements Presolver.OfRows {
    /** No coefficient of the column may grow beyond this. */
    private static final double LARGEST_COEFFICIENT = 1e6;

    @Override
    public void presolve(MatrixRow row) {
        double side = row.side(Side.UPPER);
        if (!row.isEquation() || side != Math.rint(side) || Math.abs(side) > Divisors.LARGEST) {
            return;
        }
        long[] moduli = Divisors.ofOthers(row);
        for (int position = 0; position < moduli.length; position++) {
            long modulus = moduli[position];
            long coefficient = (long) row.coefficient(position);
            MatrixColumn column = row.column(position);
            // A column that can simply be solved for is left to the substitutions.
            boolean solvable = row.size() == 2 && (modulus == 1 || Math.abs(coefficient) == 1) && !column.isBinary();
            if (modulus > 1 && !solvable && Rationals.gcd(coefficient, modulus) == 1 && mayGrow(column, modulus)) {
                long inverse = BigInteger.valueOf(coefficient)
                        .modInverse(BigInteger.valueOf(modulus))
                        .longValue();
                long residue = Math.floorMod(inverse * (long) side, modulus);
                presolving.reductions().rescale(column, (double) residue, (double) modulus);
                return;
            }
        }
    }

    private static boolean mayGrow(MatrixColumn column, long factor) {
        for (int entry = 0; entry < column.size(); entry++) {
            if (Math.abs(column.coefficient(entry)) * factor > LARGEST_COEFFICIENT) {
                return false;
            }
        }
        return !column.isPinned();
    }
}
