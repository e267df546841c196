package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;

/** A random path of decisions and backtracks below the root. */
final class RandomWalk {
    private static final int STEPS = 30;

    private RandomWalk() {}

    /** Calls the visitor after each propagation, with the bounds from before it and the decisions in force. */
    static void take(SearchFixture fixture, Search search, BiConsumer<Region, List<BoundChange>> visitor) {
        Domain domain = search.domain();
        List<BoundChange> path = new ArrayList<>();
        visitor.accept(Region.of(fixture.example.model), List.of());
        try (Probe probe = search.probe()) {
            for (int step = 0; step < STEPS; step++) {
                while (probe.depth() > 0 && (domain.isFailed() || fixture.example.random.nextInt(3) == 0)) {
                    probe.pop();
                    path.remove(path.size() - 1);
                }
                BoundChange decision = fixture.example.randomBound();
                path.add(decision);
                probe.push();
                if (domain.decide(decision.variable(), decision.side(), decision.value())) {
                    Region before = fixture.region(domain);
                    probe.propagate();
                    visitor.accept(before, List.copyOf(path));
                }
            }
        }
    }
}
