package org.cinch.mip.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Propagates nogoods, of which clauses are a special case. Each watches two of its bounds that do not hold yet
 * (Moskewicz et al. 2001). The plugin's agenda holds the watched bounds that have risen.
 */
public final class WatchedNogoods {
    private static final long WORK_PER_WATCH = 2;

    /** In a large store, the entries of a nogood are not in the cache. */
    private static final long WORK_PER_VISIT = 8;

    final Effort effort;
    private final Search search;
    private final Domain domain;
    private final int firstItem;
    private final List<Nogood> nogoods = new ArrayList<>();

    /** The entries of each nogood, which saves a visit the way through its object. */
    private final List<int[]> entriesOf = new ArrayList<>();

    private @Nullable BoundWatches[] watches = {};
    private long added;

    /** Makes a store whose bounds go on the search's agenda under the numbers from the first item up. */
    public WatchedNogoods(Search search, int firstItem) {
        this.search = search;
        this.firstItem = firstItem;
        domain = search.domain();
        effort = search.effort();
    }

    /** Adds the clause that not all of two or more {@link Literals}, none of which is fixed, are true. */
    public void addNotAll(int size, IntUnaryOperator literals) {
        add(new Nogood(size, literals, index -> Literals.isPositive(literals.applyAsInt(index)) ? 1 : 0, this));
    }

    /** Looks at the nogoods that watch the bound of a woken item. */
    public void propagate(int item) {
        int bound = item - firstItem;
        BoundWatches watching = watchesOf(bound);
        double reached = domain.signedBound(bound);
        int last = watching.bucketOf(reached);
        for (int index = watching.takeFirstBucket(); index <= last && !domain.isFailed(); index++) {
            if (watching.buckets[index][0] > 1) {
                visitAll(watching.buckets[index], bound, reached);
            }
        }
    }

    /** The number of nogoods that have ever been added. */
    long clock() {
        return added;
    }

    /** The nogoods that are kept, the oldest first. */
    List<Nogood> nogoods() {
        return nogoods;
    }

    /** Adds a nogood, which watches its first two entries. */
    void add(Nogood nogood) {
        if (added++ == 0) {
            watches = new BoundWatches[2 * domain.size()];
        }
        nogoods.add(nogood);
        attach(nogood.entries);
    }

    void retain(Predicate<Nogood> survives) {
        for (int[] entries : entriesOf) {
            watchesOf(entries[Nogood.FIRST]).clear(Nogood.value(entries, Nogood.FIRST));
            watchesOf(entries[Nogood.SECOND]).clear(Nogood.value(entries, Nogood.SECOND));
        }
        entriesOf.clear();
        nogoods.removeIf(survives.negate());
        nogoods.forEach(nogood -> attach(nogood.entries));
    }

    /** Propagates a nogood whose watches may have come to hold before it was added. */
    void catchUp(int number) {
        int[] entries = entriesOf.get(number);
        if (holds(entries, Nogood.FIRST) || holds(entries, Nogood.SECOND)) {
            int open = nextOpen(entries, Nogood.FIRST);
            if (open == entries[Nogood.END]) {
                deduce(number, entries, Nogood.FIRST);
            } else if (!isExcluded(entries, open) && nextOpen(entries, open + 2) == entries[Nogood.END]) {
                deduce(number, entries, open);
            }
            effort.charge(open);
        }
    }

    private void attach(int[] entries) {
        watchesOf(entries[Nogood.FIRST]).add(entriesOf.size(), entries, Nogood.FIRST, Nogood.SECOND);
        watchesOf(entries[Nogood.SECOND]).add(entriesOf.size(), entries, Nogood.SECOND, Nogood.FIRST);
        entriesOf.add(entries);
    }

    /** A watch that moves goes to another bound, so the bucket does not grow meanwhile. */
    private void visitAll(int[] bucket, int bound, double reached) {
        int end = bucket[0];
        effort.charge(WORK_PER_WATCH * (end / BoundWatches.WIDTH));
        int watch = 1;
        while (watch < end) {
            if (domain.signedBound(bucket[watch + BoundWatches.BLOCKER])
                            > Float.intBitsToFloat(bucket[watch + BoundWatches.BLOCKER_VALUE])
                    || reached < Float.intBitsToFloat(bucket[watch + BoundWatches.THRESHOLD])) {
                watch += BoundWatches.WIDTH;
            } else if (hasMoved(bucket, watch, bound)) {
                end -= BoundWatches.WIDTH;
                for (int field = 0; field < BoundWatches.WIDTH; field++) {
                    bucket[watch + field] = bucket[end + field];
                }
            } else if (domain.isFailed()) {
                break;
            } else {
                watch += BoundWatches.WIDTH;
            }
        }
        bucket[0] = end;
    }

    /** Moves a watch to an entry that does not hold, or else negates the other watched entry. */
    private boolean hasMoved(int[] bucket, int watch, int bound) {
        effort.charge(WORK_PER_VISIT);
        int number = bucket[watch + BoundWatches.NOGOOD];
        int[] entries = entriesOf.get(number);
        int own = entries[Nogood.FIRST] == bound ? Nogood.FIRST : Nogood.SECOND;
        int other = Nogood.FIRST + Nogood.SECOND - own;
        if (isExcluded(entries, other)) {
            BoundWatches.block(bucket, watch, entries, other);
            return false;
        }
        if (!holds(entries, own)) {
            return false;
        }
        int open = nextWatch(entries);
        if (open == entries[Nogood.END]) {
            deduce(number, entries, other);
            return false;
        }
        Nogood.swap(entries, own, open);
        watchesOf(entries[own]).add(number, entries, own, other);
        return true;
    }

    /**
     * An unwatched place whose bound does not hold; the end if there is none. The search goes round from where the last
     * one ended, since starting afresh takes quadratic time along a branch (Gent 2013).
     */
    private int nextWatch(int[] entries) {
        int end = entries[Nogood.END];
        int place = entries[Nogood.CURSOR];
        for (int seen = Nogood.REST; seen < end; seen += 2) {
            if (!holds(entries, place)) {
                entries[Nogood.CURSOR] = place;
                effort.charge(seen / 2);
                return place;
            }
            place = place + 2 < end ? place + 2 : Nogood.REST;
        }
        effort.charge(end / 2);
        return end;
    }

    private int nextOpen(int[] entries, int from) {
        int place = from;
        while (place < entries[Nogood.END] && holds(entries, place)) {
            place += 2;
        }
        return place;
    }

    /** Negates the entry at a place, given that all others hold. */
    private void deduce(int number, int[] entries, int place) {
        Nogood nogood = nogoods.get(number);
        nogood.lastDeduction = added;
        if (holds(entries, place)) {
            domain.fail(nogood, 0);
        } else {
            int variable = Literals.variable(entries[place]);
            Side side = Literals.side(entries[place]);
            double beyond = Nogood.value(entries, place) - (domain.isInteger(variable) ? 1 : 0);
            domain.tighten(variable, side.opposite(), side.sign() * beyond + 0.0, nogood, 0);
        }
    }

    private boolean holds(int[] entries, int place) {
        return domain.signedBound(entries[place]) >= Nogood.value(entries, place);
    }

    private boolean isExcluded(int[] entries, int place) {
        return domain.signedBound(Literals.negation(entries[place])) > -Nogood.value(entries, place);
    }

    private BoundWatches watchesOf(int bound) {
        BoundWatches watching = watches[bound];
        if (watching == null) {
            watching = new BoundWatches(search, bound, firstItem + bound);
            watches[bound] = watching;
        }
        return watching;
    }
}
