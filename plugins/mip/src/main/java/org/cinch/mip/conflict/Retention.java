package org.cinch.mip.conflict;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Says when the pool makes room, and which nogoods stay. A tree keeps a fixed number, by length and by their last
 * deduction. A search that lives by its nogoods keeps ever more, by their glue and their last part in a conflict.
 */
public final class Retention {
    private static final int BASE_CAPACITY = 1000;
    private static final int MOST_CAPACITY = 10_000;

    /** In a tree, each bound of a nogood counts like this many conflicts of idleness. */
    private static final int AGE_PER_BOUND = 10;

    /** Nogoods of up to this glue stay for good. */
    private static final int LASTING_GLUE = 2;

    /** Twice the glue counts like this many conflicts of idleness. Bounds of wide integers make for any glue. */
    private static final double AGE_PER_DOUBLED_GLUE = 2000;

    /** The new nogoods between cleanings: more where more variables share the watches, and more each time. */
    private static final int BASE_INTERVAL = 500;

    private static final int INTERVAL_PER_VARIABLE = 3;
    private static final int MOST_FIRST_INTERVAL = 5000;
    private static final int INTERVAL_GROWTH = 100;

    private @Nullable ToIntFunction<Conflict> glue;
    private int capacity;
    private int interval;

    private Retention(Search search) {
        int size = search.domain().size() + search.problem().rows().size();
        capacity = search.settings().get(Parameters.THOROUGH_CONFLICTS)
                ? MOST_CAPACITY
                : Math.min(MOST_CAPACITY, BASE_CAPACITY + size);
        interval = Math.min(
                MOST_FIRST_INTERVAL,
                BASE_INTERVAL + INTERVAL_PER_VARIABLE * search.domain().size());
    }

    /** The one of a search. */
    public static Retention of(Search search) {
        return search.shared(Retention.class, Retention::new);
    }

    /** From now on, ranks by glue: the decision levels that a new nogood's bounds lie on (Audemard and Simon 2009). */
    public void rankByGlue(ToIntFunction<Conflict> levelCount) {
        glue = levelCount;
        capacity = 2 * interval;
    }

    int capacity() {
        return capacity;
    }

    int glue(Conflict conflict) {
        return glue == null ? conflict.bounds().size() : glue.applyAsInt(conflict);
    }

    /** Picks the better half of the nogoods that may go, and all others. The pool has to drop the rest. */
    Predicate<Nogood> survivors(List<Nogood> nogoods) {
        long[] merits = nogoods.stream()
                .filter(nogood -> !isLasting(nogood))
                .mapToLong(this::merit)
                .sorted()
                .toArray();
        long median = merits.length == 0 ? 0 : merits[merits.length / 2];
        if (glue != null) {
            interval += INTERVAL_GROWTH;
            capacity = nogoods.size() - merits.length / 2 + interval;
        }
        return nogood -> isLasting(nogood) || merit(nogood) > median;
    }

    private boolean isLasting(Nogood nogood) {
        return glue != null && nogood.glue <= LASTING_GLUE;
    }

    private long merit(Nogood nogood) {
        return glue == null
                ? nogood.lastDeduction - (long) AGE_PER_BOUND * nogood.size()
                : nogood.lastExplanation - (long) (AGE_PER_DOUBLED_GLUE * Math.log(nogood.glue) / Math.log(2));
    }
}
