package org.cinch.cp.element;

import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Bounds consistency for lookups. The index's bounds move to entries within the result's bounds, and those move to the
 * least and the greatest such entry between them. An explanation widens the index's range for as long as it holds.
 */
public final class LookupHandler extends ScopedHandler<Lookup> {
    private static final int RESULT = 0;
    private static final int INDEX = 1;

    private final Domain domain;
    /** For each lookup, the positions at which the result's bounds were last found. They are checked before use. */
    private final IntArrayList supports = new IntArrayList();

    private final Reason indexReason = this::explainIndex;

    public LookupHandler(Search search) {
        super(search, Lookup.class);
        domain = search.domain();
    }

    @Override
    protected void subscribe(int lookup) {
        super.subscribe(lookup);
        supports.with(0, 0);
    }

    @Override
    protected void propagate(int lookup) {
        Lookup array = constraint(lookup);
        int index = scope(lookup)[INDEX];
        double least = domain.lower(scope(lookup)[RESULT]);
        double most = domain.upper(scope(lookup)[RESULT]);
        int start = position(array, domain.lower(index));
        int end = position(array, domain.upper(index) + 1);
        int from = start;
        int to = end;
        while (from < to && !isWithin(array.entries[from], least, most)) {
            from++;
        }
        while (from < to && !isWithin(array.entries[to - 1], least, most)) {
            to--;
        }
        search().effort().charge(4L + from - start + end - to);
        if (from == to) {
            domain.fail(indexReason, lookup);
            return;
        }
        domain.tighten(index, Side.LOWER, (double) (array.first + from), indexReason, lookup);
        domain.tighten(index, Side.UPPER, (double) (array.first + to - 1), indexReason, lookup);
        if (!isSupported(array, supports.get(2 * lookup), least, from, to)
                || !isSupported(array, supports.get(2 * lookup + 1), most, from, to)) {
            narrowResult(lookup, from, to, least, most);
        }
    }

    /** The entries short of the result's new bound were short of the old one too, or out of the index's range. */
    @Override
    public void explain(int lookup, Explanation explanation) {
        Lookup array = constraint(lookup);
        int index = scope(lookup)[INDEX];
        Side side = explanation.side();
        double wanted = side.sign() * explanation.value();
        int from = position(array, explanation.bound(index, Side.LOWER));
        int to = position(array, explanation.bound(index, Side.UPPER) + 1);
        double passed = Double.NEGATIVE_INFINITY;
        for (int position = from; position < to; position++) {
            double entry = side.sign() * (double) array.entries[position];
            passed = entry < wanted ? Math.max(passed, entry) : passed;
        }
        double before = side.sign() * (passed + 1);
        double last = side.sign() * (wanted - 1);
        explanation.add(scope(lookup)[RESULT], side, before);
        double least = side == Side.LOWER ? before : last;
        double most = side == Side.LOWER ? last : before;
        addLower(lookup, from, least, most, explanation);
        addUpper(lookup, to, least, most, explanation);
    }

    private void narrowResult(int lookup, int from, int to, double least, double most) {
        long[] entries = constraint(lookup).entries;
        int lowest = from;
        int highest = from;
        for (int position = from; position < to; position++) {
            if (isWithin(entries[position], least, most)) {
                lowest = entries[position] < entries[lowest] ? position : lowest;
                highest = entries[position] > entries[highest] ? position : highest;
            }
        }
        search().effort().charge(to - from);
        supports.set(2 * lookup, lowest);
        supports.set(2 * lookup + 1, highest);
        domain.tighten(scope(lookup)[RESULT], Side.LOWER, (double) entries[lowest], this, lookup);
        domain.tighten(scope(lookup)[RESULT], Side.UPPER, (double) entries[highest], this, lookup);
    }

    /**
     * The entries that the index has passed over, or at a failure all in its range, lie outside the result's bounds.
     */
    private void explainIndex(int lookup, Explanation explanation) {
        Lookup array = constraint(lookup);
        int result = scope(lookup)[RESULT];
        int index = scope(lookup)[INDEX];
        boolean fails = explanation.variable() == Explanation.FAILURE;
        boolean rises = !fails && explanation.side() == Side.LOWER;
        boolean falls = !fails && explanation.side() == Side.UPPER;
        int from = position(array, falls ? explanation.value() + 1 : explanation.bound(index, Side.LOWER));
        int to = position(array, rises ? explanation.value() : explanation.bound(index, Side.UPPER) + 1);
        double lower = explanation.bound(result, Side.LOWER);
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int position = from; position < to; position++) {
            double entry = (double) array.entries[position];
            least = entry < lower ? Math.max(least, entry + 1) : least;
            most = entry < lower ? most : Math.min(most, entry - 1);
        }
        explanation.add(result, Side.LOWER, least);
        explanation.add(result, Side.UPPER, most);
        if (!falls) {
            addLower(lookup, from, least, most, explanation);
        }
        if (!rises) {
            addUpper(lookup, to, least, most, explanation);
        }
    }

    /** Adds the weakest lower bound of the index that admits, before a position, no entry within a range. */
    private void addLower(int lookup, int position, double least, double most, Explanation explanation) {
        Lookup array = constraint(lookup);
        int from = position;
        while (from > 0 && !isWithin(array.entries[from - 1], least, most)) {
            from--;
        }
        if (from > 0) {
            explanation.add(scope(lookup)[INDEX], Side.LOWER, (double) (array.first + from));
        }
    }

    /** Adds the weakest upper bound that admits none from a position on. */
    private void addUpper(int lookup, int position, double least, double most, Explanation explanation) {
        Lookup array = constraint(lookup);
        int to = position;
        while (to < array.entries.length && !isWithin(array.entries[to], least, most)) {
            to++;
        }
        if (to < array.entries.length) {
            explanation.add(scope(lookup)[INDEX], Side.UPPER, (double) (array.first + to - 1));
        }
    }

    /** The position of an index, cut off at the array's start and exclusive end. */
    private static int position(Lookup array, double index) {
        return (int) Math.max(0, Math.min(index - (double) array.first, array.entries.length));
    }

    private static boolean isSupported(Lookup array, int position, double bound, int from, int to) {
        return position >= from && position < to && (double) array.entries[position] == bound;
    }

    private static boolean isWithin(long entry, double least, double most) {
        return least <= (double) entry && (double) entry <= most;
    }
}
