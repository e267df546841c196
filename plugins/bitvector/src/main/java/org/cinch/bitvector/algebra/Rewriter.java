package org.cinch.bitvector.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.walk.Simulator;

/**
 * Replaces a term by the simplest or earliest one that is known to be equal. Normal forms only serve to compare: a
 * product is never multiplied out in the circuit.
 */
final class Rewriter {
    /** Normal forms are given up after this many words of coefficients, which bounds time and memory. */
    private static final long MOST_WORK = 3_000_000;

    private final NormalForms forms = new NormalForms();
    private final Map<Meaning, Term> earliest = new HashMap<>();
    private final Map<Term, Term> results = new HashMap<>();
    private long work;

    /** A term's residue, or the difference that an equation says is zero. */
    private record Meaning(boolean isEquation, int width, Polynomial polynomial) {}

    /** Simplifies a term whose operands are results of this method. */
    Term simplify(Term term) {
        Term result = results.get(term);
        if (result == null) {
            result = merge(reshape(term));
            results.put(term, result);
            results.putIfAbsent(result, result);
        }
        return result;
    }

    private Term reshape(Term term) {
        if (term.operands().isEmpty()) {
            return term;
        }
        if (term.operands().stream().allMatch(Term::isConstant)) {
            List<BigInteger> values = term.operands().stream().map(Term::value).toList();
            return term.terms().constant(Simulator.apply(term, values), term.width());
        }
        Term x = term.operand(0);
        Term y = term.operand(Math.min(1, term.operands().size() - 1));
        if (term.operator().isCommutative() && x.number() > y.number()) {
            return simplify(term.with(List.of(y, x)));
        }
        return switch (term.operator()) {
            case NOT -> x.operator() == Operator.NOT ? x.operand(0) : term;
            case ANY -> simplify(simplify(x.equalTo(constant(x, 0))).not());
            case ALL -> simplify(x.equalTo(constant(x, -1)));
            case AND, OR, XOR -> masked(term, x, y);
            case CONCATENATE ->
                repeatedBit(x).equals(repeatedBit(y)) && repeatedBit(x).width() == 1
                        ? repeatedBit(x).signExtend(term.width())
                        : term;
            case EQUAL -> equation(term, x, y);
            case LESS ->
                x.equals(y) || y.equals(constant(y, 0)) || x.equals(constant(x, -1)) ? constant(term, 0) : term;
            case CHOOSE -> choice(term, x, y, term.operand(2));
            case SHIFT_LEFT -> y.isConstant() ? shiftedLeft(x, offset(y, 1, x)) : term;
            case SHIFT_RIGHT, SLICE -> y.isConstant() ? field(term, offset(y, 1, x)) : term;
            case READ -> y.isConstant() ? field(term, offset(y, term.width(), x)) : term;
            default -> term;
        };
    }

    /** Logic with a mask of all ones or all zeros is a choice, which the ring knows how to handle. */
    private Term masked(Term term, Term x, Term y) {
        Term mask = repeatedBit(x).width() == 1 ? x : y;
        if (term.width() == 1 || repeatedBit(mask).width() > 1) {
            return term;
        }
        Term other = mask.equals(x) ? y : x;
        Term ifSet = term.operator() == Operator.AND
                ? other
                : term.operator() == Operator.OR ? constant(term, -1) : simplify(other.not());
        return repeatedBit(mask).choose(ifSet, term.operator() == Operator.AND ? constant(term, 0) : other);
    }

    /** The bit that a term repeats, or else the term. */
    private static Term repeatedBit(Term term) {
        return term.operator() == Operator.SIGN_EXTEND && term.operand(0).width() == 1 ? term.operand(0) : term;
    }

    private Term equation(Term term, Term x, Term y) {
        if (x.equals(y)) {
            return constant(term, 1);
        }
        return x.width() == 1 ? simplify(simplify(x.xor(y)).not()) : term;
    }

    private Term choice(Term term, Term condition, Term y, Term z) {
        if (condition.isConstant() || y.equals(z)) {
            return condition.value().signum() != 0 ? y : z;
        }
        return condition.operator() == Operator.NOT ? condition.operand(0).choose(z, y) : term;
    }

    private Term shiftedLeft(Term x, int distance) {
        if (distance == 0 || distance == x.width()) {
            return distance == 0 ? x : constant(x, 0);
        }
        return simplify(x.bits(x.width() - distance - 1, 0))
                .concat(simplify(x.terms().constant(0, distance)));
    }

    /** The bits of the first operand from a position up, taken from the innermost term that has them all. */
    private Term field(Term term, int position) {
        Term source = term.operand(0);
        int length = Math.min(term.width(), source.width() - position);
        if (length == 0) {
            return constant(term, 0);
        } else if (length < term.width()) {
            return simplify(source.bits(source.width() - 1, position)).zeroExtend(term.width());
        }
        int low = position;
        while (true) {
            Operator operator = source.operator();
            boolean extension = operator == Operator.ZERO_EXTEND || operator == Operator.SIGN_EXTEND;
            Term lowPart = extension ? source.operand(0) : operator == Operator.CONCATENATE ? source.operand(1) : null;
            if (lowPart != null && low + length <= lowPart.width()) {
                source = lowPart;
            } else if (lowPart != null && !extension && low >= lowPart.width()) {
                low -= lowPart.width();
                source = source.operand(0);
            } else if (operator == Operator.SLICE && source.operand(1).isConstant()) {
                low += source.operand(1).value().intValueExact();
                source = source.operand(0);
            } else if (source.isConstant()) {
                return term.terms().constant(source.value().shiftRight(low), length);
            } else {
                return source.bits(low + length - 1, low);
            }
        }
    }

    private Term merge(Term term) {
        if (work > MOST_WORK) {
            return term;
        }
        // A slice may have been given a new position, which is a leaf.
        term.operands().forEach(forms::add);
        long wordsPerCoefficient = 1L + term.width() / Long.SIZE;
        work += forms.add(term) * wordsPerCoefficient;
        if (term.operator() == Operator.EQUAL) {
            int width = term.operand(0).width();
            Polynomial difference = forms.difference(term.operand(0), term.operand(1));
            work += difference.size() * (1L + width / Long.SIZE);
            BigInteger gap = difference.asConstant();
            if (gap != null) {
                return constant(term, gap.signum() == 0 ? 1 : 0);
            } else if (difference.isKnown()) {
                Term mirrored = earliest.get(
                        new Meaning(true, width, difference.negate().modulo(width)));
                return mirrored != null ? mirrored : earliest(new Meaning(true, width, difference), term);
            }
        }
        BigInteger value = forms.residue(term).asConstant();
        if (value != null) {
            Term constant = term.terms().constant(value, term.width());
            forms.add(constant);
            return constant;
        }
        return earliest(new Meaning(false, term.width(), forms.residue(term)), term);
    }

    private Term earliest(Meaning meaning, Term term) {
        return earliest.computeIfAbsent(meaning, first -> term);
    }

    private Term constant(Term like, long value) {
        return simplify(like.terms().constant(value, like.width()));
    }

    private static int offset(Term index, int stride, Term register) {
        return index.value()
                .multiply(BigInteger.valueOf(stride))
                .min(BigInteger.valueOf(register.width()))
                .intValueExact();
    }
}
