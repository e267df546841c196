package org.cinch.state;

import org.jspecify.annotations.Nullable;

/**
 * A bound on one variable, as a value: {@code x >= value} or {@code x <= value}.
 *
 * @param variable the variable's index
 * @param side which bound
 * @param value where it lies
 */
public record BoundChange(int variable, Side side, double value) {
    /** Whether the bound holds throughout a domain. */
    public boolean holdsIn(Domain domain) {
        return side == Side.LOWER ? domain.lower(variable) >= value : domain.upper(variable) <= value;
    }

    // The generated equals and hashCode are linked on first use, which costs a short solve a twentieth of its time.

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundChange that
                && variable == that.variable
                && side == that.side
                && Double.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (2 * variable + side.ordinal()) + Double.hashCode(value);
    }
}
