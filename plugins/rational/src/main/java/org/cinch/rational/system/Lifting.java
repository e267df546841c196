package org.cinch.rational.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Rationals;
import org.jspecify.annotations.Nullable;

/**
 * Solves a regular system of whole numbers by p-adic lifting (Dixon, 1982): each solve modulo the prime gives one more
 * digit of every unknown. The work follows the length of the answer, not any bound on it.
 *
 * <p>Only one fraction is reconstructed, a random combination of the unknowns. The lifting then starts again with the
 * side times its denominator, and ends when nothing is left of any equation. So the answer is proved, and no unknown
 * needs a product or a remainder of two long numbers. If the combination has missed a factor, the next one finds it.
 */
final class Lifting {
    private static final int WEIGHTS = 1 << 10;
    private static final int HALF_DIGIT = 31;
    private static final int LEAST_MARGIN = 32;

    private final PrimeField field;
    private final Budget budget;
    private final BiConsumer<long[], long[]> modularSolve;
    private final Residual[] residuals;
    private final SplittableRandom random = new SplittableRandom(1);

    /** The digits of all unknowns, from the lowest. */
    private final List<long[]> digits = new ArrayList<>();

    /** The prime, its square, the square of that, and so on. */
    private final List<BigInteger> squares = new ArrayList<>();

    Lifting(Line[] equations, BiConsumer<long[], long[]> modularSolve, PrimeField field, Budget budget) {
        this.field = field;
        this.budget = budget;
        this.modularSolve = modularSolve;
        residuals = new Residual[equations.length];
        Arrays.setAll(residuals, equation -> new Residual(equations[equation], field));
        squares.add(field.bigPrime);
    }

    ScaledVector solve(Rational[] sides) {
        Rational common = ScaledVector.commonDenominator(sides);
        BigInteger[] whole = new BigInteger[sides.length];
        Arrays.setAll(whole, equation -> sides[equation].multiply(common).numerator());
        BigInteger denominator = BigInteger.ONE;
        // The margin grows, so that in the end only a true fraction can have it.
        for (int margin = LEAST_MARGIN; ; margin += margin / 4) {
            BigInteger more = lift(whole, denominator, margin);
            if (more == null) {
                break;
            }
            denominator = denominator.multiply(more);
        }
        Rational[] numerators = new Rational[sides.length];
        for (int unknown = 0; unknown < numerators.length; unknown++) {
            numerators[unknown] = Rational.of(assemble(unknown, 0, digits.size()));
            budget.spend(digits.size(), Integer.SIZE * digits.size());
        }
        digits.clear();
        return new ScaledVector(numerators, common.multiply(Rational.of(denominator)));
    }

    /** Returns null if the solution for a multiple of the sides is whole, and else a likely denominator. */
    private @Nullable BigInteger lift(BigInteger[] sides, BigInteger multiplier, int margin) {
        digits.clear();
        int[] weights = new int[sides.length];
        for (int equation = 0; equation < sides.length; equation++) {
            residuals[equation].start(sides[equation]);
            weights[equation] = 1 + random.nextInt(WEIGHTS);
        }
        BigInteger unfed = multiplier;
        BigInteger modulus = BigInteger.ONE;
        BigInteger combination = BigInteger.ZERO;
        int nextAttempt = 2;
        while (true) {
            BigInteger[] division = unfed.divideAndRemainder(field.bigPrime);
            unfed = division[0];
            long[] digit = nextDigits(division[1]);
            combination = combination.add(modulus.multiply(combine(weights, digit)));
            modulus = modulus.multiply(field.bigPrime);
            budget.spend(4, modulus.bitLength());
            boolean fed = unfed.signum() == 0 && holdsForAll(Residual::isFed);
            if (fed && holdsForAll(Residual::isZero)) {
                return null;
            } else if (fed && digits.size() >= nextAttempt) {
                nextAttempt = digits.size() + 1 + digits.size() / 4;
                budget.spend(8L * digits.size(), modulus.bitLength());
                BigInteger denominator = Rationals.denominator(combination, modulus, margin);
                if (denominator.signum() > 0) {
                    return denominator;
                }
            }
        }
    }

    private long[] nextDigits(BigInteger multiplierDigit) {
        long[] residues = new long[residuals.length];
        for (int equation = 0; equation < residues.length; equation++) {
            residues[equation] = residuals[equation].feed(multiplierDigit);
        }
        long[] digit = new long[residues.length];
        modularSolve.accept(residues, digit);
        for (int unknown = 0; unknown < digit.length; unknown++) {
            digit[unknown] = field.centred(digit[unknown]);
        }
        long work = 0;
        for (Residual residual : residuals) {
            residual.advance(digit);
            work += residual.cost();
        }
        budget.spend(work);
        digits.add(digit);
        return digit;
    }

    private boolean holdsForAll(Predicate<Residual> condition) {
        for (Residual residual : residuals) {
            if (!condition.test(residual)) {
                return false;
            }
        }
        return true;
    }

    private static BigInteger combine(int[] weights, long[] digit) {
        long high = 0;
        long low = 0;
        for (int unknown = 0; unknown < digit.length; unknown++) {
            high += weights[unknown] * (digit[unknown] >> HALF_DIGIT);
            low += weights[unknown] * (digit[unknown] & Integer.MAX_VALUE);
        }
        return BigInteger.valueOf(high).shiftLeft(HALF_DIGIT).add(BigInteger.valueOf(low));
    }

    /** The number that some of an unknown's digits spell, by halves. */
    private BigInteger assemble(int unknown, int start, int end) {
        if (end - start == 1) {
            return BigInteger.valueOf(digits.get(start)[unknown]);
        }
        int half = Integer.highestOneBit(end - start - 1);
        int level = Integer.numberOfTrailingZeros(half);
        while (squares.size() <= level) {
            squares.add(squares.get(squares.size() - 1).pow(2));
        }
        return assemble(unknown, start + half, end)
                .multiply(squares.get(level))
                .add(assemble(unknown, start, start + half));
    }
}
