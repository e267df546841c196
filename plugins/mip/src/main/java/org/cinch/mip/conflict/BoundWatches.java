package org.cinch.mip.conflict;

import java.util.Arrays;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Side;

/**
 * The nogoods that watch one signed bound, in buckets by the value that they wait for. So a step of a wide integer
 * looks only at the watches that it may have passed.
 *
 * <p>A bucket is an array with its used length at place 0, and then four numbers for each watch. The values among those
 * are floats, rounded so that a watch is never passed over wrongly.
 */
final class BoundWatches implements Listener {
    /** The nogood's number. */
    static final int NOGOOD = 0;

    /** The value that it waits for. */
    static final int THRESHOLD = 1;

    // While this signed bound is above this value, another entry is excluded, and the nogood need not be read.
    static final int BLOCKER = 2;
    static final int BLOCKER_VALUE = 3;

    static final int WIDTH = 4;

    private static final int MOST_BUCKETS = 128;
    private static final int[] EMPTY = {1};

    // Arrays, since this is the innermost loop of a learning search: lists would add a cache miss to each visit.
    final int[][] buckets;

    private final Agenda agenda;
    private final int item;
    private final double sign;
    private final double origin;
    private final double bucketsPerUnit;

    /** The least signed value that the bound has risen from since the watches were last looked at. */
    private double risenFrom = Double.POSITIVE_INFINITY;

    /** Watches that wake an item whenever the bound rises. */
    BoundWatches(Search search, int bound, int item) {
        agenda = search.agenda();
        this.item = item;
        Domain domain = search.domain();
        int variable = Literals.variable(bound);
        Side side = Literals.side(bound);
        sign = side.sign();
        double range = domain.globalUpper(variable) - domain.globalLower(variable);
        boolean isSplit = domain.isInteger(variable) && range > 1 && Double.isFinite(range);
        buckets = new int[isSplit ? (int) Math.min(range, MOST_BUCKETS) : 1][];
        Arrays.fill(buckets, EMPTY);
        origin = isSplit ? sign * domain.globalBound(variable, side) + 1 : 0;
        bucketsPerUnit = isSplit ? buckets.length / range : 0;
        search.events().subscribe(variable, EventKind.tightened(side), this, 0);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        double from = sign * event.oldBound();
        risenFrom = from < risenFrom ? from : risenFrom;
        agenda.wake(item);
        return true;
    }

    /** The first bucket that the bound has entered since this was last asked. */
    int takeFirstBucket() {
        int bucket = bucketOf(risenFrom + 1);
        risenFrom = Double.POSITIVE_INFINITY;
        return bucket;
    }

    int bucketOf(double value) {
        return buckets.length == 1
                ? 0
                : Math.max(0, Math.min(buckets.length - 1, (int) ((value - origin) * bucketsPerUnit)));
    }

    /** Has a nogood watch its entry at one place, blocked by that at another. */
    void add(int nogood, int[] entries, int watched, int other) {
        double value = Nogood.value(entries, watched);
        int index = bucketOf(value);
        int[] bucket = buckets[index];
        int watch = bucket[0];
        if (watch == bucket.length) {
            bucket = Arrays.copyOf(bucket, 2 * watch - 1 + WIDTH);
            buckets[index] = bucket;
        }
        bucket[0] = watch + WIDTH;
        bucket[watch + NOGOOD] = nogood;
        bucket[watch + THRESHOLD] = Float.floatToRawIntBits(roundedDown(value));
        block(bucket, watch, entries, other);
    }

    /** Makes the entry at a place the blocker of a watch. */
    static void block(int[] bucket, int watch, int[] entries, int place) {
        bucket[watch + BLOCKER] = Literals.negation(entries[place]);
        bucket[watch + BLOCKER_VALUE] = Float.floatToRawIntBits(-roundedDown(Nogood.value(entries, place)));
    }

    /** Drops the watches in the bucket of a value. */
    void clear(double value) {
        int[] bucket = buckets[bucketOf(value)];
        if (bucket[0] > 1) {
            bucket[0] = 1;
        }
    }

    private static float roundedDown(double value) {
        float nearest = (float) value;
        return nearest > value ? Math.nextDown(nearest) : nearest;
    }
}
