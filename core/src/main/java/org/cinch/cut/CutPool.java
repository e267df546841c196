package org.cinch.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.effort.Meter;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/** The globally valid cuts found so far, without duplicates. One that stays satisfied for long is forgotten. */
final class CutPool {
    private static final int AGE_LIMIT = 30;

    /** Above this many cuts, idle ones are forgotten sooner. */
    private static final int COMFORTABLE_SIZE = 2000;

    private final List<Cut> cuts = new ArrayList<>();
    private final LongObjectHashMap<Cut> byFingerprint = new LongObjectHashMap<>();
    private final Meter meter;

    CutPool(Meter meter) {
        this.meter = meter;
    }

    /** Adds a cut, and returns it or the parallel one at least as strong that the pool has already. */
    Cut add(Cut cut) {
        long fingerprint = cut.fingerprint();
        Cut known = byFingerprint.get(fingerprint);
        if (known != null && known.row.upper() / known.norm <= cut.row.upper() / cut.norm + Tolerances.EPSILON) {
            return known;
        }
        byFingerprint.put(fingerprint, cut);
        cuts.add(cut);
        return cut;
    }

    List<Row> rows() {
        return cuts.stream().map(cut -> cut.row).toList();
    }

    /** Offers each cut that is outside the LP, and ages those that are turned down. */
    void scan(Predicate<Cut> takes) {
        int ageLimit = Math.max(3, AGE_LIMIT * COMFORTABLE_SIZE / Math.max(COMFORTABLE_SIZE, cuts.size()));
        int kept = 0;
        for (int position = 0; position < cuts.size(); position++) {
            Cut cut = cuts.get(position);
            if (!cut.lpRow.isInLp()) {
                meter.charge(cut.row.size());
                cut.age = takes.test(cut) ? 0 : cut.age + 1;
            }
            if (cut.age <= ageLimit) {
                cuts.set(kept++, cut);
            } else if (cut.equals(byFingerprint.get(cut.fingerprint()))) {
                byFingerprint.remove(cut.fingerprint());
            }
        }
        cuts.subList(kept, cuts.size()).clear();
    }
}
