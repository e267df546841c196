package org.cinch.mip.symmetry;

import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * The node's bounds as the reductions see them: a decision is tested on, or applied to, the image of its variable. No
 * change is explained, so conflict analysis keeps each as a premise, and what it learns holds without symmetry.
 */
record SymmetricBounds(Domain domain) {
    /** Whether a bound holds for another variable. */
    boolean holds(BoundChange bound, int image) {
        return bound.side().sign() * (domain.bound(image, bound.side()) - bound.value()) >= 0;
    }

    /** Whether no value of another variable satisfies a bound. */
    boolean fails(BoundChange bound, int image) {
        return bound.side().sign() * (domain.bound(image, bound.side().opposite()) - bound.value()) < 0;
    }

    /** Gives a bound to another variable. */
    void impose(BoundChange bound, int image) {
        domain.tighten(image, bound.side(), bound.value(), Reason.UNEXPLAINED, 0);
    }

    /** Makes another variable violate a bound, if the opposite is a bound too: for an integer and a whole value. */
    void forbid(BoundChange bound, int image) {
        if (domain.isInteger(image) && bound.value() == Math.rint(bound.value())) {
            domain.tighten(
                    image, bound.side().opposite(), bound.value() - bound.side().sign(), Reason.UNEXPLAINED, 0);
        }
    }

    /** Gives each integer of an orbit the tightest bounds of any. */
    void share(int[] orbit) {
        if (!domain.isInteger(orbit[0])) {
            return;
        }
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        for (int variable : orbit) {
            lower = Math.max(lower, domain.lower(variable));
            upper = Math.min(upper, domain.upper(variable));
        }
        for (int variable : orbit) {
            if (domain.lower(variable) < lower) {
                domain.tighten(variable, Side.LOWER, lower, Reason.UNEXPLAINED, 0);
            }
            if (domain.upper(variable) > upper) {
                domain.tighten(variable, Side.UPPER, upper, Reason.UNEXPLAINED, 0);
            }
        }
    }

    /** Shares bounds between each variable that a symmetry moves and its image. */
    void share(Permutation symmetry) {
        int[] pair = new int[2];
        for (int position = 0; position < symmetry.size(); position++) {
            pair[0] = symmetry.moved(position);
            pair[1] = symmetry.imageAt(position);
            share(pair);
        }
    }
}
