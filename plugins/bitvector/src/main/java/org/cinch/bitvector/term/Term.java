package org.cinch.bitvector.term;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression whose value has a fixed number of bits. A condition is a term of one bit. Terms that are
 * built alike are the same object. Operands whose widths don't fit are refused with {@link IllegalArgumentException}.
 */
public final class Term {
    private final Terms terms;
    private final int number;
    private final Operator operator;
    private final int width;
    private final List<Term> operands;
    private final BigInteger value;
    private final String name;

    Term(Terms terms, int number, Operator operator, int width, List<Term> operands, BigInteger value, String name) {
        this.terms = terms;
        this.number = number;
        this.operator = operator;
        this.width = width;
        this.operands = operands;
        this.value = value;
        this.name = name;
    }

    /** The table that this term belongs to. */
    public Terms terms() {
        return terms;
    }

    /** The position in the order of creation, which is above that of each operand. */
    public int number() {
        return number;
    }

    /** What it computes. */
    public Operator operator() {
        return operator;
    }

    /** The number of bits. */
    public int width() {
        return width;
    }

    /** What it is computed from. */
    public List<Term> operands() {
        return operands;
    }

    /** One of the operands. */
    public Term operand(int position) {
        return operands.get(position);
    }

    /** Whether it is a constant. */
    public boolean isConstant() {
        return operator == Operator.CONSTANT;
    }

    /** A constant's value; zero for any other term. */
    public BigInteger value() {
        return value;
    }

    /** An input's name; empty for any other term. */
    public String name() {
        return name;
    }

    /** The two's complement. */
    public Term negated() {
        return terms.make(Operator.MINUS, width, List.of(this));
    }

    /** The sum, without its carry. */
    public Term plus(Term other) {
        return alike(Operator.ADD, width, other);
    }

    /** The difference, without its borrow. */
    public Term minus(Term other) {
        return alike(Operator.SUBTRACT, width, other);
    }

    /** The lower half of the product. */
    public Term times(Term other) {
        return alike(Operator.MULTIPLY, width, other);
    }

    /** The unsigned quotient; all ones if the divisor is zero. */
    public Term dividedBy(Term divisor) {
        return alike(Operator.DIVIDE, width, divisor);
    }

    /** The unsigned remainder; this term if the divisor is zero. */
    public Term remainder(Term divisor) {
        return alike(Operator.REMAINDER, width, divisor);
    }

    /** Each bit negated. */
    public Term not() {
        return terms.make(Operator.NOT, width, List.of(this));
    }

    /** The conjunction, bit by bit. */
    public Term and(Term other) {
        return alike(Operator.AND, width, other);
    }

    /** The disjunction, bit by bit. */
    public Term or(Term other) {
        return alike(Operator.OR, width, other);
    }

    /** The exclusive disjunction, bit by bit. */
    public Term xor(Term other) {
        return alike(Operator.XOR, width, other);
    }

    /** The implication, bit by bit. */
    public Term implies(Term other) {
        return not().or(other);
    }

    /** Whether all bits are set. */
    public Term all() {
        return terms.make(Operator.ALL, 1, List.of(this));
    }

    /** Whether any bit is set. */
    public Term any() {
        return terms.make(Operator.ANY, 1, List.of(this));
    }

    /** Whether an odd number of bits are set. */
    public Term parity() {
        return terms.make(Operator.PARITY, 1, List.of(this));
    }

    /** Whether the values are equal. */
    public Term equalTo(Term other) {
        return alike(Operator.EQUAL, 1, other);
    }

    /** Whether the value is a given one, in two's complement if that is negative. */
    public Term equalTo(long constant) {
        return equalTo(terms.constant(constant, width));
    }

    /** Whether this is the smaller unsigned value. */
    public Term lessThan(Term other) {
        return alike(Operator.LESS, 1, other);
    }

    /** Whether this is the smaller value in two's complement. */
    public Term signedLessThan(Term other) {
        return lessThan(other).xor(sign().xor(other.sign()));
    }

    /** One of two terms, as this condition says. */
    public Term choose(Term ifSet, Term ifClear) {
        if (width != 1) {
            throw new IllegalArgumentException("a condition has 1 bit, not " + width);
        }
        ifSet.requireWidthOf(ifClear);
        return terms.make(Operator.CHOOSE, ifSet.width, List.of(this, ifSet, ifClear));
    }

    /** The same unsigned value in at least as many bits. */
    public Term zeroExtend(int newWidth) {
        return extend(Operator.ZERO_EXTEND, newWidth);
    }

    /** The same signed value in at least as many bits. */
    public Term signExtend(int newWidth) {
        return extend(Operator.SIGN_EXTEND, newWidth);
    }

    /** This term's bits above those of another. */
    public Term concat(Term low) {
        return terms.make(Operator.CONCATENATE, width + low.width, List.of(this, low));
    }

    /** Moved up by a distance of any width, with zeros coming in. */
    public Term shiftLeft(Term distance) {
        return terms.make(Operator.SHIFT_LEFT, width, List.of(this, distance));
    }

    /** Moved down by a distance of any width, with zeros coming in. */
    public Term shiftRight(Term distance) {
        return terms.make(Operator.SHIFT_RIGHT, width, List.of(this, distance));
    }

    /** Moved down by a distance of any width, with copies of the sign coming in. */
    public Term signedShiftRight(Term distance) {
        return sign().choose(not().shiftRight(distance).not(), shiftRight(distance));
    }

    /** So many bits from a position up, with zeros beyond the end. */
    public Term slice(Term position, int length) {
        return terms.make(Operator.SLICE, length, List.of(this, position));
    }

    /** The bits from a high position down to a low one, both included. */
    public Term bits(int high, int low) {
        if (low < 0 || high < low || high >= width) {
            throw new IllegalArgumentException("a term of " + width + " bits has no bits " + high + " down to " + low);
        }
        return high - low + 1 == width ? this : slice(terms.constant(low, Integer.SIZE), high - low + 1);
    }

    /** The highest bit. */
    public Term sign() {
        return bits(width - 1, width - 1);
    }

    /** An element of this term, seen as an array that starts at its lowest bit; zeros beyond the end. */
    public Term read(Term index, int elementWidth) {
        return terms.make(Operator.READ, elementWidth, List.of(this, index));
    }

    /** This term, seen as an array, with one element replaced; what lies beyond the end is dropped. */
    public Term write(Term index, Term element) {
        return terms.make(Operator.WRITE, width, List.of(this, index, element));
    }

    /** The same operation on other operands of the same widths. */
    public Term with(List<Term> newOperands) {
        if (newOperands.size() != operands.size()) {
            throw new IllegalArgumentException(operator + " takes " + operands.size() + " operands");
        }
        for (int position = 0; position < operands.size(); position++) {
            operand(position).requireWidthOf(newOperands.get(position));
        }
        return newOperands.equals(operands) ? this : terms.make(operator, width, List.copyOf(newOperands));
    }

    private Term extend(Operator extension, int newWidth) {
        if (newWidth < width) {
            throw new IllegalArgumentException(width + " bits can't be extended to " + newWidth);
        }
        return newWidth == width ? this : terms.make(extension, newWidth, List.of(this));
    }

    private Term alike(Operator operation, int resultWidth, Term other) {
        requireWidthOf(other);
        return terms.make(operation, resultWidth, List.of(this, other));
    }

    private void requireWidthOf(Term other) {
        if (width != other.width) {
            throw new IllegalArgumentException("the widths " + width + " and " + other.width + " differ");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The number, so that hash maps iterate in the same order in every run. */
    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return isConstant() ? value.toString() : operator == Operator.INPUT ? name : operator + "#" + number;
    }
}
