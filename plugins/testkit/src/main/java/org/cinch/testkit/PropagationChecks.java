package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import org.cinch.plugin.Plugin;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;

/** The checks of propagation. */
final class PropagationChecks {
    /** Each replay is a search of its own, so only the last few states of a walk are compared. */
    private static final int REPLAYS = 5;

    private PropagationChecks() {}

    static void soundness(SearchFixture fixture, Search search) {
        RandomWalk.take(fixture, search, (before, path) -> {
            Region after = fixture.region(search.domain());
            fixture.example.requireOfSolutions(
                    before::contains,
                    solution -> !search.domain().isFailed() && after.contains(solution),
                    () -> "propagation goes from " + before + " to " + state(fixture, search));
        });
    }

    /** Reasons are asked only once propagation has ended, as the kernel does. */
    static void explanations(SearchFixture fixture, Search search) {
        RandomWalk.take(fixture, search, (before, path) -> {
            fixture.deductions.forEach(Deduction::verify);
            fixture.deductions.clear();
        });
    }

    static void backtracking(Example example, Plugin plugin) {
        List<Visit> visits = new ArrayList<>();
        SearchFixture.inspect(
                example,
                plugin,
                (fixture, search) -> RandomWalk.take(
                        fixture, search, (before, path) -> visits.add(new Visit(path, state(fixture, search)))));
        for (Visit visit : visits.subList(Math.max(0, visits.size() - REPLAYS), visits.size())) {
            SearchFixture.inspect(example, plugin, (fixture, search) -> replay(fixture, search, visit));
        }
    }

    private static void replay(SearchFixture fixture, Search search, Visit visit) {
        try (Probe probe = search.probe()) {
            for (BoundChange decision : visit.path) {
                probe.push();
                search.domain().decide(decision.variable(), decision.side(), decision.value());
                probe.propagate();
            }
            if (!state(fixture, search).equals(visit.state)) {
                throw new Violation("the decisions " + fixture.example.describe(visit.path) + " lead to "
                        + state(fixture, search) + " in a fresh search, but after backtracking to " + visit.state);
            }
        }
    }

    private static String state(SearchFixture fixture, Search search) {
        return search.domain().isFailed()
                ? "failure"
                : fixture.region(search.domain()).toString();
    }

    private record Visit(List<BoundChange> path, String state) {}
}
