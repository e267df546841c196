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

    static void soundness(Rig rig, Search search) {
        Walk.take(rig, search, (before, path) -> {
            Region after = rig.region(search.domain());
            rig.example.requireOfSolutions(
                    before::contains,
                    solution -> !search.domain().isFailed() && after.contains(solution),
                    () -> "propagation goes from " + before + " to " + state(rig, search));
        });
    }

    /** Reasons are asked only once propagation has ended, as the kernel does. */
    static void explanations(Rig rig, Search search) {
        Walk.take(rig, search, (before, path) -> {
            rig.deductions.forEach(Deduction::verify);
            rig.deductions.clear();
        });
    }

    static void backtracking(Example example, Plugin plugin) {
        List<Visit> visits = new ArrayList<>();
        Rig.inspect(
                example,
                plugin,
                (rig, search) ->
                        Walk.take(rig, search, (before, path) -> visits.add(new Visit(path, state(rig, search)))));
        for (Visit visit : visits.subList(Math.max(0, visits.size() - REPLAYS), visits.size())) {
            Rig.inspect(example, plugin, (rig, search) -> replay(rig, search, visit));
        }
    }

    private static void replay(Rig rig, Search search, Visit visit) {
        try (Probe probe = search.probe()) {
            for (BoundChange decision : visit.path) {
                probe.push();
                search.domain().decide(decision.variable(), decision.side(), decision.value());
                probe.propagate();
            }
            if (!state(rig, search).equals(visit.state)) {
                throw new Violation("the decisions " + rig.example.describe(visit.path) + " lead to "
                        + state(rig, search) + " in a fresh search, but after backtracking to " + visit.state);
            }
        }
    }

    private static String state(Rig rig, Search search) {
        return search.domain().isFailed()
                ? "failure"
                : rig.region(search.domain()).toString();
    }

    private record Visit(List<BoundChange> path, String state) {}
}
