package org.cinch.cp.precedence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Fails the domain when arcs that are switched on form a cycle of positive length. Their pushes would go round it until
 * the bounds cross, which on a long horizon takes as good as for ever. Such a cycle shows among the arcs that have last
 * pushed each term. A walk back along them is due after as many pushes as it can have steps.
 */
final class PositiveCycles implements Reason {
    private final Domain domain;

    /** By term. Backtracking leaves them, so a cycle is checked before it is believed. */
    private final @Nullable Arc[] lastPushes;

    private final List<Arc> cycle = new ArrayList<>();
    private final BitSet visited = new BitSet();
    private int pushesUntilWalk;

    PositiveCycles(Domain domain) {
        this.domain = domain;
        lastPushes = new Arc[2 * domain.size()];
    }

    void afterPush(Arc arc) {
        lastPushes[arc.head()] = arc;
        if (--pushesUntilWalk < 0 && !domain.isFailed()) {
            pushesUntilWalk = lastPushes.length;
            walkFrom(arc);
        }
    }

    private void walkFrom(Arc last) {
        visited.clear();
        cycle.clear();
        for (Arc arc = last; arc != null && isOn(arc); arc = lastPushes[arc.tail()]) {
            cycle.add(arc);
            visited.set(arc.head());
            if (visited.get(arc.tail())) {
                int entry = 0;
                while (cycle.get(entry).head() != arc.tail()) {
                    entry++;
                }
                cycle.subList(0, entry).clear();
                if (length() > 0) {
                    domain.fail(this, 0);
                }
                return;
            }
        }
    }

    private boolean isOn(Arc arc) {
        return arc.literal() == Arc.NONE || Literals.isTrue(arc.literal(), domain);
    }

    private double length() {
        double length = 0;
        for (Arc arc : cycle) {
            length += arc.offset() + (arc.lag() == Arc.NONE ? 0 : domain.signedBound(arc.lag()));
        }
        return length;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        for (Arc arc : cycle) {
            arc.requireLiteral(explanation);
            arc.requireLag(explanation);
        }
    }
}
