package org.cinch.state;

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
}
