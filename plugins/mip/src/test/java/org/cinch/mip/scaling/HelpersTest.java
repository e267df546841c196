package org.cinch.mip.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.EventKind;
import org.junit.jupiter.api.Test;

/** When helpers begin, and what they begin with. A search tells whose it is by its seed and its effort. */
class HelpersTest {
    private final Solver standard = Solver.standard().set(Parameters.RESTARTS, 0);
    private final Solver two =
            standard.threads(2).set(Parameters.ROUND_WORK, 2000).set(Parameters.SOLO_WORK, 0L);
    private final Solver plain = two.set(Parameters.HEURISTICS, false).set(Parameters.ROOT_CUT_ROUNDS, 1);
    private final Model model = Knapsacks.model();
    private final Result alone = standard.solve(model);

    @Test
    void aShortSolveIsThatOfOneThread() {
        Result result = standard.threads(3).solve(model);

        assertThat(result.statistics().nodes()).isEqualTo(alone.statistics().nodes());
        assertThat(result.statistics().work()).isEqualTo(alone.statistics().work());
    }

    @Test
    void aRaceEndsTheSolveWhileTheLeaderIsStillCutting() {
        Result result = two.plugin(registry -> registry.separator("endless", "Waits.", search -> (solution, cuts) -> {
                    if (!isHelper(search) && search.subsolver().nesting() == 0) {
                        workUntilStopped(search);
                    }
                }))
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(alone.bound());
        assertThat(result.statistics().nodes()).isEqualTo(1);
    }

    @Test
    void aRaceGivesWayToSubproblemsInTheMiddleOfANode() {
        List<String> seen = new CopyOnWriteArrayList<>();
        Result result = at(EventKind.NODE_STARTED, search -> {
                    if (isRacer(search)) {
                        seen.add("race");
                        workUntilStopped(search);
                    } else if (isHelper(search) && search.tree().current().depth() > 0) {
                        seen.add("subproblem");
                    }
                })
                .solve(model);

        assertThat(result.bound()).isEqualTo(alone.bound());
        assertThat(seen).startsWith("race", "subproblem").containsOnlyOnce("race");
    }

    @Test
    void aHelperJoinsWithTheLeadersCutsAndBasis() {
        List<Long> iterations = new CopyOnWriteArrayList<>();
        List<Integer> rows = new CopyOnWriteArrayList<>();
        at(EventKind.NODE_FINISHED, search -> {
                    if (isHelper(search) && !isRacer(search) && search.tree().nodeCount() == 1) {
                        iterations.add(search.relaxation().nodeIterations());
                        rows.add(search.relaxation().rowCount()
                                - search.problem().rows().size());
                    }
                })
                .solve(model);

        assertThat(iterations).containsExactly(0L);
        assertThat(rows).singleElement().matches(cuts -> cuts > 0);
    }

    @Test
    void eachThreadAdoptsConflictsOfTheOther() {
        Map<Boolean, Recorder> recorders = Map.of(false, new Recorder(), true, new Recorder());
        plain.set(Parameters.LP_FREQUENCY, 3)
                .plugin(registry ->
                        registry.conflictHandler("recorder", "Records.", search -> recorders.get(isHelper(search))))
                .solve(model);

        recorders.forEach((isHelper, recorder) ->
                assertThat(recorder.adopted).isNotEmpty().isSubsetOf(recorders.get(!isHelper).learned));
    }

    private Solver at(EventKind kind, Consumer<Search> action) {
        return plain.plugin(registry -> registry.listener("test", "Acts.", Set.of(kind), search -> (event, payload) -> {
            action.accept(search);
            return true;
        }));
    }

    private static boolean isHelper(Search search) {
        return search.settings().get(Parameters.SEED) != 0;
    }

    private static boolean isRacer(Search search) {
        return search.settings().get(Parameters.HEURISTIC_EFFORT) > 1;
    }

    private static void workUntilStopped(Search search) {
        while (!search.effort().isStopped()) {
            search.effort().charge(1000);
        }
    }

    private static final class Recorder implements ConflictHandler {
        final List<List<BoundChange>> learned = new CopyOnWriteArrayList<>();
        final List<List<BoundChange>> adopted = new CopyOnWriteArrayList<>();

        @Override
        public void learn(Conflict conflict) {
            learned.add(conflict.bounds());
        }

        @Override
        public void adopt(List<BoundChange> conflict) {
            adopted.add(conflict);
        }
    }
}
