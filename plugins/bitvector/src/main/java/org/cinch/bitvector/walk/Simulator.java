package org.cinch.bitvector.walk;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.bitvector.term.Term;

/** Computes the values of terms from those of their inputs, by the operators' definitions and nothing else. */
public final class Simulator {
    private final Map<Term, BigInteger> values = new HashMap<>();

    /** Starts from the values of some inputs. Any other input is zero. */
    public Simulator(Map<Term, BigInteger> inputs) {
        inputs.forEach((input, value) -> values.put(input, cut(value, input.width())));
    }

    /** A term's unsigned value. */
    public BigInteger value(Term root) {
        for (Term term : Cones.of(List.of(root), part -> values.containsKey(part) ? List.of() : part.operands())) {
            if (!values.containsKey(term)) {
                values.put(
                        term,
                        apply(term, term.operands().stream().map(values::get).toList()));
            }
        }
        return Objects.requireNonNull(values.get(root));
    }

    /** A term's unsigned value, given those of its operands. */
    public static BigInteger apply(Term term, List<BigInteger> operands) {
        if (operands.isEmpty()) {
            return term.value();
        }
        BigInteger x = operands.get(0);
        BigInteger y = operands.size() > 1 ? operands.get(1) : BigInteger.ZERO;
        BigInteger z = operands.size() > 2 ? operands.get(2) : BigInteger.ZERO;
        int widthOfX = term.operand(0).width();
        BigInteger uncut = switch (term.operator()) {
            case CONSTANT, INPUT -> term.value();
            case MINUS -> x.negate();
            case ADD -> x.add(y);
            case SUBTRACT -> x.subtract(y);
            case MULTIPLY -> x.multiply(y);
            case DIVIDE -> y.signum() == 0 ? BigInteger.ONE.negate() : x.divide(y);
            case REMAINDER -> y.signum() == 0 ? x : x.mod(y);
            case NOT -> x.not();
            case AND -> x.and(y);
            case OR -> x.or(y);
            case XOR -> x.xor(y);
            case ALL -> truth(x.bitCount() == widthOfX);
            case ANY -> truth(x.signum() != 0);
            case PARITY -> truth(x.bitCount() % 2 == 1);
            case EQUAL -> truth(x.equals(y));
            case LESS -> truth(x.compareTo(y) < 0);
            case CHOOSE -> x.signum() != 0 ? y : z;
            case ZERO_EXTEND -> x;
            case SIGN_EXTEND -> x.testBit(widthOfX - 1) ? x.subtract(BigInteger.ONE.shiftLeft(widthOfX)) : x;
            case CONCATENATE -> x.shiftLeft(term.operand(1).width()).or(y);
            case SHIFT_LEFT -> x.shiftLeft(offset(y, 1, widthOfX));
            case SHIFT_RIGHT, SLICE -> x.shiftRight(offset(y, 1, widthOfX));
            case READ -> x.shiftRight(offset(y, term.width(), widthOfX));
            case WRITE -> {
                int length = term.operand(2).width();
                int offset = offset(y, length, widthOfX);
                yield x.andNot(ones(length).shiftLeft(offset)).or(z.shiftLeft(offset));
            }
        };
        return cut(uncut, term.width());
    }

    private static BigInteger cut(BigInteger value, int width) {
        return value.signum() >= 0 && value.bitLength() <= width ? value : value.and(ones(width));
    }

    private static BigInteger ones(int width) {
        return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }

    /** All offsets from the register's width on have the same effect. */
    private static int offset(BigInteger index, int stride, int width) {
        return index.multiply(BigInteger.valueOf(stride))
                .min(BigInteger.valueOf(width))
                .intValueExact();
    }

    private static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }
}
