package org.cinch.bitvector.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;

/**
 * Writes terms as polynomials, so that the laws of commutative rings need no search (Achterberg 2007, 15.1). Conditions
 * are variables that are their own squares, which makes a choice the polynomial {@code c y + (1 - c) z}. Terms must be
 * added after their operands.
 */
final class NormalForms {
    /** Logic is left to the search once it has more monomials than a function of six operands can have. */
    private static final int MOST_LOGIC = 64;

    private final Atoms atoms = new Atoms();
    private final Map<Term, Form> forms = new HashMap<>();

    /**
     * The polynomials of one term.
     *
     * @param exact equal to its unsigned value
     * @param residue congruent to it, modulo two to the power of its width
     * @param bitwise equal to each of its bits, given the same bit of other terms
     * @param largest an upper bound on its value
     */
    private record Form(Polynomial exact, Polynomial residue, Polynomial bitwise, BigInteger largest) {}

    /** Works out a term's polynomials, and returns how many monomials they have. */
    int add(Term term) {
        if (forms.containsKey(term)) {
            return 0;
        }
        BigInteger uncut = largestUncut(term);
        boolean fits = uncut.bitLength() <= term.width();
        Polynomial bitwise = term.width() == 1 ? Polynomial.UNKNOWN : logic(term, operand -> form(operand).bitwise);
        Polynomial exact = term.width() == 1 ? logic(term, this::exact) : Polynomial.UNKNOWN;
        exact = exact.isKnown() ? exact : exactOf(term, fits);
        exact = exact.isKnown() && (term.width() > 1 || exact.size() <= MOST_LOGIC) ? exact : atoms.value(term);
        Polynomial residue = bitwise.isKnown() ? bitwise.substitute(this::wordOf) : residueOf(term);
        residue = (residue.isKnown() ? residue : exact).modulo(term.width());
        bitwise = bitwise.isKnown() ? bitwise : atoms.anyBit(term);
        forms.put(term, new Form(exact, residue, bitwise, fits ? uncut : ones(term.width())));
        return exact.size() + residue.size() + bitwise.size();
    }

    /** A polynomial that is congruent to a term. Terms of one width that share it are equal. */
    Polynomial residue(Term term) {
        return form(term).residue;
    }

    /** A polynomial that is congruent to the difference of two terms; it may be unknown. */
    Polynomial difference(Term left, Term right) {
        Polynomial difference = residue(left).minus(residue(right)).modulo(left.width());
        Polynomial telescoped = difference.substitute(this::withoutSingleBits).modulo(left.width());
        return telescoped.asConstant() != null ? telescoped : difference;
    }

    /** Logic on values that are 0 or 1; unknown for any other operator. */
    private static Polynomial logic(Term term, Function<Term, Polynomial> bits) {
        List<Polynomial> operands = term.operands().stream().map(bits).toList();
        Polynomial result = switch (term.operator()) {
            case CONSTANT ->
                term.value().signum() == 0
                        ? Polynomial.ZERO
                        : term.value().bitCount() == term.width() ? Polynomial.ONE : Polynomial.UNKNOWN;
            case NOT -> Polynomial.ONE.minus(operands.get(0));
            case AND -> operands.get(0).times(operands.get(1));
            case OR, XOR ->
                operands.get(0)
                        .plus(operands.get(1))
                        .minus(operands.get(0).times(operands.get(1)).shift(term.operator() == Operator.XOR ? 1 : 0));
            default -> Polynomial.UNKNOWN;
        };
        return result.size() <= MOST_LOGIC ? result : Polynomial.UNKNOWN;
    }

    /** The word that has a product of bits in every position. */
    private Polynomial wordOf(Monomial bits) {
        return switch (bits.degree()) {
            case 0 -> Polynomial.ONE.negate();
            case 1 -> residue(atoms.termOfAnyBit(bits.atom(0)));
            default -> atoms.conjunction(bits);
        };
    }

    private Polynomial exactOf(Term term, boolean fits) {
        if (term.operands().isEmpty()) {
            return term.isConstant() ? Polynomial.constant(term.value()) : Polynomial.UNKNOWN;
        }
        Term x = term.operand(0);
        Term last = term.operand(term.operands().size() - 1);
        return switch (term.operator()) {
            case ADD -> fits ? exact(x).plus(exact(last)) : Polynomial.UNKNOWN;
            case MULTIPLY -> fits ? exact(x).times(exact(last)) : Polynomial.UNKNOWN;
            case MINUS -> Polynomial.ONE.minus(isZero(x)).shift(x.width()).minus(exact(x));
            case NOT -> Polynomial.constant(ones(x.width())).minus(exact(x));
            case CHOOSE -> choice(term, this::exact);
            case ZERO_EXTEND -> exact(x);
            case SIGN_EXTEND -> exact(x).plus(sign(x).shift(term.width())).minus(sign(x).shift(x.width()));
            case CONCATENATE -> exact(x).shift(last.width()).plus(exact(last));
            case SLICE -> isField(term) && !isSingleBit(term) ? field(term) : Polynomial.UNKNOWN;
            default -> Polynomial.UNKNOWN;
        };
    }

    private Polynomial residueOf(Term term) {
        if (term.operands().isEmpty()) {
            return Polynomial.UNKNOWN;
        }
        Term x = term.operand(0);
        Term last = term.operand(term.operands().size() - 1);
        return switch (term.operator()) {
            case MINUS -> residue(x).negate();
            case ADD -> residue(x).plus(residue(last));
            case SUBTRACT -> residue(x).minus(residue(last));
            case MULTIPLY -> residue(x).times(residue(last));
            case REMAINDER -> residue(x).minus(residue(last).times(atoms.value(x.dividedBy(last))));
            case CHOOSE -> choice(term, this::residue);
            case CONCATENATE -> residue(x).shift(last.width()).plus(exact(last));
            case SHIFT_LEFT ->
                residue(x).times(atoms.value(x.terms().constant(1, x.width()).shiftLeft(last)));
            case SLICE -> isField(term) && last.value().signum() == 0 ? residue(x) : Polynomial.UNKNOWN;
            default -> Polynomial.UNKNOWN;
        };
    }

    private BigInteger largestUncut(Term term) {
        List<BigInteger> largest =
                term.operands().stream().map(operand -> form(operand).largest).toList();
        return switch (term.operator()) {
            case CONSTANT -> term.value();
            case ADD -> largest.get(0).add(largest.get(1));
            case MULTIPLY -> largest.get(0).multiply(largest.get(1));
            case CHOOSE -> largest.get(1).max(largest.get(2));
            case ZERO_EXTEND -> largest.get(0);
            case CONCATENATE ->
                largest.get(0).shiftLeft(term.operand(1).width()).add(largest.get(1));
            default -> ones(term.width());
        };
    }

    private Polynomial choice(Term term, Function<Term, Polynomial> value) {
        Polynomial otherwise = value.apply(term.operand(2));
        return exact(term.operand(0))
                .times(value.apply(term.operand(1)).minus(otherwise))
                .plus(otherwise);
    }

    /** The factor says that a negative value is not zero, which is what makes a magnitude exact. */
    private Polynomial isZero(Term term) {
        return Polynomial.ONE.minus(sign(term)).times(atoms.value(term.equalTo(0)));
    }

    private Polynomial sign(Term term) {
        return head(term, term.width() - 1);
    }

    /** As differences of heads, neighbouring fields add up to the whole. */
    private Polynomial field(Term slice) {
        int low = slice.operand(1).value().intValueExact();
        return head(slice.operand(0), low)
                .minus(head(slice.operand(0), low + slice.width()).shift(slice.width()));
    }

    private Polynomial head(Term term, int distance) {
        return distance == 0 ? exact(term) : atoms.head(term, distance);
    }

    /** Single bits are atoms so that they are their own squares. Written as fields, their weighted sums collapse. */
    private Polynomial withoutSingleBits(Monomial monomial) {
        Polynomial product = Polynomial.ONE;
        for (int position = 0; position < monomial.degree(); position++) {
            Term term = atoms.termOf(monomial.atom(position));
            boolean isBit = term != null && isField(term) && isSingleBit(term);
            product = product.times(term != null && isBit ? field(term) : Polynomial.atom(monomial.atom(position)));
        }
        return product;
    }

    private static boolean isField(Term term) {
        return term.operator() == Operator.SLICE
                && term.operand(1).isConstant()
                && term.operand(1)
                                .value()
                                .compareTo(BigInteger.valueOf(
                                        (long) term.operand(0).width() - term.width()))
                        <= 0;
    }

    /** The highest bit is a head, and its own square as such. */
    private static boolean isSingleBit(Term field) {
        return field.width() == 1
                && field.operand(1).value().intValueExact() < field.operand(0).width() - 1;
    }

    private Polynomial exact(Term term) {
        return form(term).exact;
    }

    private Form form(Term term) {
        return Objects.requireNonNull(forms.get(term));
    }

    private static BigInteger ones(int width) {
        return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }
}
