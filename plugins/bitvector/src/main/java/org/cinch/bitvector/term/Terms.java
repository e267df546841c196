package org.cinch.bitvector.term;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the leaves of terms, and keeps one copy of each term. It is for one thread at a time. */
public final class Terms {
    /** The most bits of a term. */
    public static final int MOST_BITS = 1 << 16;

    /** The most terms in a table. */
    public static final int MOST_TERMS = 4_000_000;

    private final Map<Shape, Term> known = new HashMap<>();
    private int count;

    /** An empty table. */
    public Terms() {}

    /** A new free value. The name is only a label. */
    public Term input(String name, int width) {
        requireWidth(width);
        return new Term(this, nextNumber(), Operator.INPUT, width, List.of(), BigInteger.ZERO, name);
    }

    /** The lowest bits of a value in two's complement. */
    public Term constant(long value, int width) {
        return constant(BigInteger.valueOf(value), width);
    }

    /** The lowest bits of a value in two's complement. */
    public Term constant(BigInteger value, int width) {
        requireWidth(width);
        return intern(new Shape(Operator.CONSTANT, width, List.of(), value.mod(BigInteger.ONE.shiftLeft(width))));
    }

    Term make(Operator operator, int width, List<Term> operands) {
        requireWidth(width);
        for (Term operand : operands) {
            if (!equals(operand.terms())) {
                throw new IllegalArgumentException("the term " + operand + " belongs to another circuit");
            }
        }
        return intern(new Shape(operator, width, operands, BigInteger.ZERO));
    }

    private Term intern(Shape shape) {
        Term term = known.get(shape);
        if (term == null) {
            term = new Term(this, nextNumber(), shape.operator, shape.width, shape.operands, shape.value, "");
            known.put(shape, term);
        }
        return term;
    }

    private int nextNumber() {
        if (count == MOST_TERMS) {
            throw new IllegalArgumentException("there are more than " + MOST_TERMS + " distinct terms");
        }
        return count++;
    }

    private static void requireWidth(int width) {
        if (width < 1 || width > MOST_BITS) {
            throw new IllegalArgumentException("a width must be from 1 to " + MOST_BITS + " bits, not " + width);
        }
    }

    private record Shape(Operator operator, int width, List<Term> operands, BigInteger value) {}
}
