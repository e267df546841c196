package org.cinch.benchmarks.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cinch.model.Sense;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Instance MODEL = new Instance(Path.of("a|<b>*.lp"), Sense.MAXIMIZE);

    @Test
    void contradictionsDependOnProofsAndOnTheDirection() {
        Answer optimum = answer(Outcome.OPTIMAL, 100);
        Answer infeasible = answer(Outcome.INFEASIBLE, Double.NaN);
        Answer unbounded = answer(Outcome.UNBOUNDED, 7);
        Answer either = answer(Outcome.INFEASIBLE_OR_UNBOUNDED, Double.NaN);
        Answer above = answer(Outcome.TIME_LIMIT, 101);
        Answer below = answer(Outcome.TIME_LIMIT, 99);
        Answer close = answer(Outcome.OPTIMAL, 100.0001);
        Answer lower = answer(Outcome.OPTIMAL, 99);
        List<Answer> all = List.of(infeasible, unbounded, either, above, below, close, lower);

        assertThat(all)
                .filteredOn(other -> optimum.contradicts(other, Sense.MAXIMIZE))
                .containsExactly(infeasible, unbounded, either, above, lower);
        assertThat(all)
                .filteredOn(other -> optimum.contradicts(other, Sense.MINIMIZE))
                .containsExactly(infeasible, unbounded, either, below, lower);
        assertThat(all)
                .filteredOn(other -> !infeasible.contradicts(other, Sense.MINIMIZE))
                .containsExactly(infeasible, either);
    }

    @Test
    void seedsDoNotOutvoteSolvers() {
        Run wrong = run(MODEL, "cinch", answer(Outcome.OPTIMAL, 1));
        Run right = run(MODEL, "scip", answer(Outcome.OPTIMAL, 2));
        Run seconded = run(MODEL, "highs", answer(Outcome.OPTIMAL, 2));
        List<Run> runs = List.of(wrong, wrong, wrong, right, seconded);

        assertThat(runs).allMatch(new Comparison(runs, 10)::isDisputed);
        assertThat(runs).filteredOn(new Comparison(runs, 10)::isSolved).containsExactly(right, seconded);
        assertThat(List.of(wrong, right)).noneMatch(new Comparison(List.of(wrong, right), 10)::isOutvoted);
    }

    @Test
    void unsolvedAndLateRunsCountAsTheLimit() {
        Instance other = new Instance(Path.of("other.lp"), Sense.MINIMIZE);
        List<Run> runs = List.of(
                run(MODEL, "cinch", new Answer(Outcome.OPTIMAL, 5, 1, "")),
                run(other, "cinch", Answer.failure(Outcome.CRASHED, 0.1, "SIGSEGV")),
                run(MODEL, "scip", new Answer(Outcome.OPTIMAL, 5, 8, "")),
                run(other, "scip", Answer.failure(Outcome.TIME_LIMIT, 7.5, "")));
        Map<Contender, String> versions = new LinkedHashMap<>();
        runs.forEach(run -> versions.put(run.contender(), "v1"));

        assertThat(new Report(new Comparison(runs, 7), versions).page("cold"))
                .contains(
                        "| cinch | v1 | 1 of 2 | 1 | 3.000 s | 1.00 | 8.00 s | 1.00 |",
                        "| scip | v1 | 0 of 2 | 1 | 7.000 s | 0.43 | 14.00 s | 0.57 |",
                        "| other.lp | cinch | 0 | crashed |  | SIGSEGV |",
                        "| a\\|\\<b\\>\\*.lp | 1.000 | 8.000 |");
    }

    @Test
    void plotRisesAtEachSolvedRun() {
        List<Run> runs = Stream.of(1.0, 0.1, 20.0, 1.0)
                .map(seconds -> run(MODEL, "cbc", new Answer(Outcome.OPTIMAL, 5, seconds, "")))
                .toList();

        assertThat(Plot.of(new Comparison(runs, 10), List.of(Contender.parse("cbc"))))
                .contains("M60 380H60V290H350V200H350V110H640", "cbc (3)");
    }

    private static Answer answer(Outcome outcome, double objective) {
        return new Answer(outcome, objective, 1, "");
    }

    private static Run run(Instance instance, String solver, Answer answer) {
        return new Run(instance, Contender.parse(solver), 0, answer);
    }
}
