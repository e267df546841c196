package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;

/** What one worker has learned in a round, and all others can use. */
public final class SharedInformation {
    final List<BoundChange> bounds = new ArrayList<>();
    final List<Row> cuts = new ArrayList<>();
    public final List<Gain> gains = new ArrayList<>();

    boolean isEmpty() {
        return bounds.isEmpty() && cuts.isEmpty() && gains.isEmpty();
    }
}
