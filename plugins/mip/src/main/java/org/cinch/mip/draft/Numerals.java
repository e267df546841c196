package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import java.util.Arrays;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, and adds them up. From 1e20 on they are infinite. An exact reading keeps each as a
 * fraction. An ordinary one computes in doubles, and only notes whether their decimals may differ from the file's.
 */
public final class Numerals {
    /** A decimal of so many digits can be told from its double, unless that is subnormal. */
    private static final int SAFE_DIGITS = 15;

    private final TextSource source;
    private final boolean exact;
    private boolean rounded;

    public Numerals(TextSource source, boolean exact) {
        this.source = source;
        this.exact = exact;
    }

    public boolean isExact() {
        return exact;
    }

    /** A bound or a side, which may be infinite. */
    public Numeral limit(int start, int end) throws InputException {
        double value = source.number(start, end) + 0.0;
        if (Math.abs(value) >= Tolerances.INFINITE_BOUND) {
            return Numeral.INFINITY.withSign(value);
        } else if (exact) {
            return new Numeral(value, fraction(start, end, value));
        }
        int safe = Math.abs(value) < Double.MIN_NORMAL ? 0 : SAFE_DIGITS;
        rounded = rounded || (end - start > safe && significantDigits(start, end) > safe);
        return new Numeral(value, null);
    }

    /** A number that has to be finite. */
    public Numeral coefficient(int start, int end) throws InputException {
        Numeral number = limit(start, end);
        if (Double.isInfinite(number.value())) {
            String text = quote(source.text(start, end));
            throw source.error("the coefficient " + text + " is infinite; magnitudes must be below 1e20");
        }
        return number;
    }

    /** The sum of two numbers, which are not opposite infinities. */
    public Numeral sum(Numeral first, Numeral second) {
        double left = first.value();
        double right = second.value();
        if (exact) {
            Rational total = first.rational().add(second.rational());
            return new Numeral(total.doubleValue(), total.isFinite() ? total : null);
        } else if (right == 0 || Double.isInfinite(left)) {
            return first;
        } else if (left == 0 || Double.isInfinite(right)) {
            return second;
        }
        rounded |= left != (int) left || right != (int) right;
        return new Numeral(left + right, null);
    }

    /**
     * The sum of the terms from one position up to another, which is left out.
     *
     * @param fractions the coefficients, if the reading is exact
     */
    public LinearExpression terms(
            double[] coefficients, Rational @Nullable [] fractions, Variable[] variables, int start, int end) {
        if (fractions != null) {
            LinearExpression.Builder terms = LinearExpression.builder();
            for (int position = start; position < end; position++) {
                terms.add(fractions[position], variables[position]);
            }
            return terms.build();
        }
        LinearExpression terms = LinearExpression.sum(coefficients, variables, start, end);
        if (terms.size() < end - start && !rounded) {
            rounded = Arrays.stream(coefficients, start, end)
                            .filter(term -> term != 0)
                            .count()
                    > terms.size();
        }
        return terms;
    }

    /** Marks the finished model if a number may have been rounded. */
    public Model mark(Model model) {
        if (rounded) {
            model.markRounded();
        }
        return model;
    }

    private Rational fraction(int start, int end, double value) throws InputException {
        int digits = significantDigits(start, end);
        if (digits == 0 || (digits <= SAFE_DIGITS && Math.abs(value) >= Double.MIN_NORMAL)) {
            return Rational.ofDecimal(value);
        }
        String text = source.text(start, end);
        if (value == 0) {
            throw source.error("the number " + quote(text) + " is too small; magnitudes must be above 1e-323");
        }
        return Rational.parse(text.replace('d', 'e').replace('D', 'e'));
    }

    /** The digits from the first to the last that is not zero. */
    private int significantDigits(int start, int end) {
        int seen = 0;
        int significant = 0;
        for (int position = start; position < end && source.byteAt(position) <= '9'; position++) {
            byte character = source.byteAt(position);
            seen += character > '0' || (character == '0' && seen > 0) ? 1 : 0;
            significant = character > '0' ? seen : significant;
        }
        return significant;
    }
}
