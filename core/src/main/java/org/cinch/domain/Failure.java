package org.cinch.domain;

import org.cinch.state.Reason;

/** Why a domain has failed: a reason said so, or deduced a bound that crosses the opposite one. */
public final class Failure {
    private Reason reason = Reason.UNEXPLAINED;
    private int tag;
    private int bound;
    private double value;

    Failure() {}

    void set(Reason newReason, int newTag, int crossingBound, double signedValue) {
        reason = newReason;
        tag = newTag;
        bound = crossingBound;
        value = signedValue;
    }

    public Reason reason() {
        return reason;
    }

    public int tag() {
        return tag;
    }

    /** The signed bound that would have crossed, or {@link Trail#NONE}. */
    public int bound() {
        return bound;
    }

    /** The signed value that it would have taken. */
    public double value() {
        return value;
    }
}
