package org.cinch.search;

import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Packs "this binary variable has this value" into an {@code int} below twice the number of variables. */
public final class Literals {
    private Literals() {}

    /** The literal that is true when the variable is 1 if the value is true, or 0 if it is false. */
    public static int of(int variable, boolean value) {
        return 2 * variable + (value ? 0 : 1);
    }

    /** The literal's variable. */
    public static int variable(int literal) {
        return literal >> 1;
    }

    /** Whether the literal is true when its variable is 1. */
    public static boolean isPositive(int literal) {
        return (literal & 1) == 0;
    }

    /** The literal that is true when this one is false. */
    public static int negation(int literal) {
        return literal ^ 1;
    }

    /** The bound that is tightened when the literal becomes true. */
    public static Side side(int literal) {
        return isPositive(literal) ? Side.LOWER : Side.UPPER;
    }

    /** The literal's truth value, from 0 to 1, at a point. */
    public static double value(int literal, double[] values) {
        return isPositive(literal) ? values[variable(literal)] : 1 - values[variable(literal)];
    }

    /** Whether the literal is true throughout a domain. */
    public static boolean isTrue(int literal, Domain domain) {
        return domain.signedBound(literal) + (literal & 1) > 0.5;
    }

    /** Whether the literal is false throughout a domain. */
    public static boolean isFalse(int literal, Domain domain) {
        return isTrue(negation(literal), domain);
    }

    /** Makes the literal true, and returns whether the domain has not failed. */
    public static boolean makeTrue(int literal, Domain domain, Reason reason, int tag) {
        return domain.tighten(variable(literal), side(literal), isPositive(literal) ? 1 : 0, reason, tag);
    }
}
