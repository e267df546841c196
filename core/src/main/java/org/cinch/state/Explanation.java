package org.cinch.state;

import org.cinch.numerics.Row;

/** A question to a {@link Reason}, and the place for its answer. It shows the bounds as they were just before. */
public interface Explanation {
    /** What {@link #variable()} gives when a failure is to be explained. */
    int FAILURE = -1;

    /** The variable whose bound was deduced, or {@link #FAILURE}. */
    int variable();

    /** The side that was deduced. */
    Side side();

    /** The bound to imply, which may be weaker than the one that was deduced. */
    double value();

    /** A bound as it was just before the deduction. */
    double bound(int variable, Side side);

    /** Adds a bound, as it was just before the deduction, to the premises. */
    void add(int variable, Side side);

    /** Adds a premise that is no stronger than {@link #bound}. Weak premises make general conflicts. */
    void add(int variable, Side side, double value);

    /** Adds few bounds under which one side of a row, which holds in the whole tree, implies the deduction. */
    void addFrom(Row row, Side side);

    /** Gives no explanation, so that the deduction is treated like a decision. */
    void decline();
}
