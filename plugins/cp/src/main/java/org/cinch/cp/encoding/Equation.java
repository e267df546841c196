package org.cinch.cp.encoding;

/** The equation {@code coefficient * variable + otherCoefficient * other = side}, whose sums are exact as longs. */
record Equation(ValueLiterals variable, long coefficient, ValueLiterals other, long otherCoefficient, long side) {
    Equation swapped() {
        return new Equation(other, otherCoefficient, variable, coefficient, side);
    }

    /** The literal of the other variable having the value that goes with a value of the first. */
    int partner(long value) {
        long rest = side - coefficient * value;
        return rest % otherCoefficient == 0 ? other.equal(rest / otherCoefficient) : DraftClauses.FALSE;
    }
}
