package org.cinch.mip.symmetry;

import java.util.List;
import org.cinch.search.Decision;
import org.cinch.state.BoundChange;

/**
 * Lexicographic reduction for one symmetry, in the order of the node's decisions (van Doornmalen and Hojny). It
 * compares the truth of those decisions and not the values of their variables, so it is the same for binaries and
 * integers: if the image of a solution satisfies the premises that precede a deferring decision, it must satisfy that
 * too.
 */
final class LexicographicReduction {
    private static final int WORK_PER_DECISION = 6;

    private LexicographicReduction() {}

    /** Tightens the bounds, and returns the work. */
    static long reduce(Permutation symmetry, List<Decision> path, SymmetricBounds bounds) {
        // The one premise so far that the image may or may not satisfy.
        BoundChange open = null;
        long work = 0;
        for (Decision decision : path) {
            BoundChange bound = decision.bound();
            int image = symmetry.image(bound.variable());
            work += WORK_PER_DECISION;
            if (image == bound.variable() || bounds.holds(bound, image)) {
                continue;
            }
            if (!decision.defers()) {
                if (open != null || bounds.fails(bound, image)) {
                    return work;
                }
                open = bound;
            } else if (open == null) {
                bounds.impose(bound, image);
            } else if (bounds.fails(bound, image)) {
                bounds.forbid(open, symmetry.image(open.variable()));
                return work;
            }
        }
        if (open != null) {
            return work;
        }
        // The symmetry maps the node's solutions to each other.
        bounds.share(symmetry);
        return work + 2L * symmetry.size();
    }
}
