package org.cinch.cp.signed;

import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Packs a variable or its negative into an {@code int} below twice the number of variables. A signed variable's
 * <em>least</em> value rises with one of the variable's bounds, and an upper limit on it is a lower limit on its
 * negation. The numbering is that of {@link org.cinch.search.Literals}: a literal becomes true when its least value
 * rises.
 */
public final class Signed {
    private Signed() {}

    /** The variable if a coefficient is positive, and else its negative. */
    public static int of(int variable, double coefficient) {
        return 2 * variable + (coefficient > 0 ? 0 : 1);
    }

    public static int variable(int signed) {
        return signed >> 1;
    }

    public static int negation(int signed) {
        return signed ^ 1;
    }

    /** 1 for a variable, -1 for its negative. */
    public static double sign(int signed) {
        return (signed & 1) == 0 ? 1 : -1;
    }

    /** The variable's bound that gives the least value. */
    public static Side side(int signed) {
        return (signed & 1) == 0 ? Side.LOWER : Side.UPPER;
    }

    public static double least(int signed, Domain domain) {
        return (signed & 1) == 0 ? domain.lower(signed >> 1) : -domain.upper(signed >> 1);
    }

    public static double greatest(int signed, Domain domain) {
        return -least(negation(signed), domain);
    }

    /** The least value just before a deduction. */
    public static double least(int signed, Explanation explanation) {
        return sign(signed) * explanation.bound(variable(signed), side(signed));
    }

    /** The least value in the whole tree. */
    public static double globalLeast(int signed, Domain domain) {
        return sign(signed) * domain.globalBound(variable(signed), side(signed));
    }

    /** The least value that is to be explained, of whichever signed variable has been raised. */
    public static double deduced(Explanation explanation) {
        return explanation.side().sign() * explanation.value();
    }

    /** Raises the least value, unless the step is so small that constraints could push each other on for very long. */
    public static void raise(int signed, double value, Domain domain, Reason reason, int tag) {
        double step = value - least(signed, domain);
        if (step > 0 && step > domain.leastStep(variable(signed), side(signed))) {
            domain.tighten(variable(signed), side(signed), sign(signed) * value, reason, tag);
        }
    }

    /** Adds the premise that a signed variable is at least some value. */
    public static void require(int signed, double value, Explanation explanation) {
        explanation.add(variable(signed), side(signed), sign(signed) * value);
    }

    /** Subscribes to each rise of the least value. */
    public static void subscribe(int signed, Events events, Listener listener, int payload) {
        events.subscribe(variable(signed), EventKind.tightened(side(signed)), listener, payload);
    }
}
