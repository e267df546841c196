package org.cinch.examples.marshalling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A plan is in normal form if it has no two moves that could plainly be one, and if moves that can be made in either
 * order go by the stack that they start from. Every plan has a normal form that is no longer and has the same effect,
 * so a search for the shortest may leave out all others.
 */
final class NormalForm {
    private NormalForm() {}

    /** Whether a plan in normal form is still so with one more move. */
    static boolean allows(List<Move> plan, Move next) {
        for (int step = plan.size() - 1; step >= 0; step--) {
            Move earlier = plan.get(step);
            if (earlier.sharesStackWith(next)) {
                return earlier.to() != next.from();
            }
            if (earlier.from() > next.from()) {
                return false;
            }
        }
        return true;
    }

    /** Takes each move that is not allowed back through the plan, until it is, or it joins another. */
    static List<Move> of(List<Move> plan) {
        List<Move> normal = new ArrayList<>();
        Deque<Move> pending = new ArrayDeque<>(plan);
        while (!pending.isEmpty()) {
            Move next = pending.pop();
            if (allows(normal, next)) {
                normal.add(next);
                continue;
            }
            Move last = normal.remove(normal.size() - 1);
            if (!last.sharesStackWith(next)) {
                pending.push(last);
                pending.push(next);
            } else if (last.from() != next.to()) {
                pending.push(new Move(last.from(), next.to()));
            }
        }
        return normal;
    }
}
