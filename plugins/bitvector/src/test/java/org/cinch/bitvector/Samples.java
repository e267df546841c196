package org.cinch.bitvector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;

/** Random terms, and a second definition of the operators that works bit by bit. */
public final class Samples {
    /** All operators but the leaves. */
    public static final List<Operator> OPERATIONS = List.copyOf(EnumSet.range(Operator.MINUS, Operator.WRITE));

    private Samples() {}

    /** An operation on operands that a source supplies by width. Its other widths are random, up to the same one. */
    public static Term apply(Operator operator, int width, IntFunction<Term> source, RandomGenerator random) {
        Term x = source.apply(width);
        int other = random.nextInt(1, width + 1);
        int indexWidth = random.nextInt(1, Math.min(width, 7) + 2);
        return switch (operator) {
            case CONSTANT, INPUT -> x;
            case MINUS -> x.negated();
            case ADD -> x.plus(source.apply(width));
            case SUBTRACT -> x.minus(source.apply(width));
            case MULTIPLY -> x.times(source.apply(width));
            case DIVIDE -> x.dividedBy(source.apply(width));
            case REMAINDER -> x.remainder(source.apply(width));
            case NOT -> x.not();
            case AND -> x.and(source.apply(width));
            case OR -> x.or(source.apply(width));
            case XOR -> x.xor(source.apply(width));
            case ALL -> x.all();
            case ANY -> x.any();
            case PARITY -> x.parity();
            case EQUAL -> x.equalTo(source.apply(width));
            case LESS -> x.lessThan(source.apply(width));
            case CHOOSE -> source.apply(1).choose(x, source.apply(width));
            case ZERO_EXTEND -> x.zeroExtend(width + other);
            case SIGN_EXTEND -> x.signExtend(width + other);
            case CONCATENATE -> x.concat(source.apply(other));
            case SHIFT_LEFT -> x.shiftLeft(source.apply(indexWidth));
            case SHIFT_RIGHT -> x.shiftRight(source.apply(indexWidth));
            case SLICE -> x.slice(source.apply(indexWidth), other + random.nextInt(2));
            case READ -> x.read(source.apply(indexWidth), other);
            case WRITE -> x.write(source.apply(indexWidth), source.apply(other));
        };
    }

    /** The value of an operation by table 13.1 of Achterberg 2007, given those of its operands. */
    public static BigInteger expected(Term term, List<BigInteger> operands) {
        BigInteger result = BigInteger.ZERO;
        for (int bit = 0; bit < term.width(); bit++) {
            result = expectedBit(term, operands, bit) ? result.setBit(bit) : result;
        }
        return result;
    }

    private static boolean expectedBit(Term term, List<BigInteger> operands, int bit) {
        BigInteger x = operands.get(0);
        BigInteger y = operands.get(Math.min(1, operands.size() - 1));
        BigInteger z = operands.get(operands.size() - 1);
        int firstWidth = term.operand(0).width();
        int lastWidth = term.operand(operands.size() - 1).width();
        return switch (term.operator()) {
            case CONSTANT, INPUT -> throw new IllegalArgumentException("a leaf is no operation");
            case MINUS -> BigInteger.TWO.pow(firstWidth).subtract(x).testBit(bit);
            case ADD -> x.add(y).testBit(bit);
            case SUBTRACT -> x.subtract(y).testBit(bit);
            case MULTIPLY -> x.multiply(y).testBit(bit);
            case DIVIDE -> y.signum() == 0 || x.divide(y).testBit(bit);
            case REMAINDER -> (y.signum() == 0 ? x : x.remainder(y)).testBit(bit);
            case NOT -> !x.testBit(bit);
            case AND -> x.testBit(bit) && y.testBit(bit);
            case OR -> x.testBit(bit) || y.testBit(bit);
            case XOR -> x.testBit(bit) != y.testBit(bit);
            case ALL -> IntStream.range(0, firstWidth).allMatch(x::testBit);
            case ANY -> IntStream.range(0, firstWidth).anyMatch(x::testBit);
            case PARITY -> IntStream.range(0, firstWidth).filter(x::testBit).count() % 2 == 1;
            case EQUAL -> x.compareTo(y) == 0;
            case LESS -> x.subtract(y).signum() < 0;
            case CHOOSE -> (x.testBit(0) ? y : z).testBit(bit);
            case ZERO_EXTEND -> bit < firstWidth && x.testBit(bit);
            case SIGN_EXTEND -> x.testBit(Math.min(bit, firstWidth - 1));
            case CONCATENATE -> bit < lastWidth ? y.testBit(bit) : x.testBit(bit - lastWidth);
            case SHIFT_LEFT -> bit >= y.intValueExact() && x.testBit(bit - y.intValueExact());
            case SHIFT_RIGHT, SLICE -> x.testBit(bit + y.intValueExact());
            case READ -> x.testBit(bit + y.intValueExact() * term.width());
            case WRITE -> bit / lastWidth == y.intValueExact() ? z.testBit(bit % lastWidth) : x.testBit(bit);
        };
    }

    /** Some inputs, followed by random operations on them and on each other. */
    public static List<Term> grow(List<Term> inputs, int count, RandomGenerator random) {
        List<Term> pool = new ArrayList<>(inputs);
        int usual = inputs.get(0).width();
        // A few operators at a time make more terms that are equal for a reason.
        List<Operator> operators = random.ints(random.nextInt(2, 12), 0, OPERATIONS.size())
                .mapToObj(OPERATIONS::get)
                .toList();
        for (int step = 0; step < count; step++) {
            int width = random.nextInt(3) > 0 ? usual : random.nextInt(1, 2 * usual + 1);
            Operator operator = operators.get(random.nextInt(operators.size()));
            pool.add(apply(operator, width, wanted -> pick(pool, wanted, random), random));
        }
        return pool;
    }

    /** One of some terms, or a constant, cut or extended to a width. */
    public static Term pick(List<Term> pool, int width, RandomGenerator random) {
        Term term = pool.get(random.nextInt(pool.size()));
        if (random.nextInt(6) == 0) {
            return term.terms().constant(random.nextInt(-2, 5), width);
        } else if (term.width() <= width) {
            return random.nextBoolean() ? term.zeroExtend(width) : term.signExtend(width);
        }
        int low = random.nextInt(term.width() - width + 1);
        return term.bits(low + width - 1, low);
    }

    /** Every way to give values to some narrow inputs. */
    public static List<Map<Term, BigInteger>> assignments(List<Term> inputs) {
        List<Map<Term, BigInteger>> all = new ArrayList<>();
        for (int code = 0; code < 1 << inputs.stream().mapToInt(Term::width).sum(); code++) {
            Map<Term, BigInteger> values = new HashMap<>();
            int rest = code;
            for (Term input : inputs) {
                values.put(input, BigInteger.valueOf(rest % (1 << input.width())));
                rest >>= input.width();
            }
            all.add(values);
        }
        return all;
    }
}
