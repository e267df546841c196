package org.cinch.cp.resource;

import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;

/**
 * Where two rectangles have only one of their four ways left to lie apart, keeps them apart in that way. Once all is
 * fixed, this alone decides a {@link NoOverlap2D}. Only the pairs with a rectangle that has changed are looked at.
 */
final class RectanglePairs implements Rule {
    private final TaskBounds horizontal;
    private final TaskBounds vertical;
    private final DeductionLog log;

    /** The least side of a rectangle that counts. */
    private final int shortest;

    private final Direction right;
    private final Direction left;
    private final Direction up;
    private final Direction down;

    /** By rectangle, its {@link #tightness} when its pairs were last looked at. */
    private final Reversibles.Doubles seen;

    RectanglePairs(Tasks along, Tasks across, boolean strict, DeductionLog log, Reversibles reversibles) {
        this.log = log;
        horizontal = new TaskBounds(along);
        vertical = new TaskBounds(across);
        shortest = strict ? 0 : 1;
        right = new Direction(along, across);
        left = new Direction(along.reversed(), across);
        up = new Direction(across, along);
        down = new Direction(across.reversed(), along);
        seen = reversibles.doubles(along.count);
    }

    @Override
    public long propagate() {
        horizontal.read();
        vertical.read();
        long work = 8L * horizontal.count;
        for (int first = 0; first < horizontal.count && !horizontal.tasks.domain.isFailed(); first++) {
            double tightness = tightness(first);
            if (counts(first) && (tightness != seen.get(first) || Double.isInfinite(tightness))) {
                seen.set(first, tightness);
                for (int second = 0; second < horizontal.count; second++) {
                    if (second != first && counts(second)) {
                        separate(first, second);
                    }
                }
                work += 2L * horizontal.count;
            }
        }
        return work;
    }

    /** A number that grows whenever a bound that matters tightens. It is not whole, so it is never the initial 0. */
    private double tightness(int rectangle) {
        return horizontal.earliestEnd[rectangle]
                - horizontal.latestStart[rectangle]
                + vertical.earliestEnd[rectangle]
                - vertical.latestStart[rectangle]
                + (horizontal.isPresent[rectangle] ? 1.5 : 0.5);
    }

    private boolean counts(int rectangle) {
        return !horizontal.isAbsent[rectangle]
                && horizontal.length[rectangle] >= shortest
                && vertical.length[rectangle] >= shortest;
    }

    private void separate(int first, int second) {
        boolean fitsLeft = horizontal.earliestEnd[first] <= horizontal.latestStart[second];
        boolean fitsRight = horizontal.earliestEnd[second] <= horizontal.latestStart[first];
        boolean fitsBelow = vertical.earliestEnd[first] <= vertical.latestStart[second];
        boolean fitsAbove = vertical.earliestEnd[second] <= vertical.latestStart[first];
        if (!fitsBelow && !fitsAbove && !(fitsLeft && fitsRight)) {
            right.push(fitsLeft ? first : second, fitsLeft ? second : first);
            left.push(fitsLeft ? second : first, fitsLeft ? first : second);
        } else if (!fitsLeft && !fitsRight && !(fitsBelow && fitsAbove)) {
            up.push(fitsBelow ? first : second, fitsBelow ? second : first);
            down.push(fitsBelow ? second : first, fitsBelow ? first : second);
        }
    }

    /** One of the four directions in which a rectangle pushes another. */
    private final class Direction implements Reason {
        private final Tasks along;
        private final Tasks across;

        Direction(Tasks along, Tasks across) {
            this.along = along;
            this.across = across;
        }

        void push(int pushing, int pushed) {
            double edge = along.earliestEnd(pushing);
            if (along.isPresent(pushing) && along.isDelayedBy(pushed, edge)) {
                along.delay(pushed, edge, this, log.add(pushed, pushing, edge, 0));
            }
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            int entry = Tasks.entryOf(tag);
            int pushed = log.task(entry);
            int pushing = (int) log.first(entry);
            along.addPresent(pushing, explanation);
            along.addEndsFrom(pushing, along.explainDelay(pushed, log.second(entry), tag, explanation), explanation);
            addCannotPrecede(along, pushed, pushing, explanation);
            addCannotPrecede(across, pushed, pushing, explanation);
            addCannotPrecede(across, pushing, pushed, explanation);
            along.durations[pushing].addAtLeast(shortest, explanation);
        }

        private void addCannotPrecede(Tasks axis, int first, int second, Explanation explanation) {
            double between = Math.floor(
                    0.5 * (axis.earliestEnd(first, explanation) - 1 + axis.latestStart(second, explanation)));
            axis.addEndsFrom(first, between + 1, explanation);
            axis.addStartsBy(second, between, explanation);
            axis.durations[first].addAtLeast(shortest, explanation);
        }
    }
}
