package org.cinch.benchmarks.solvers;

import java.util.Map;
import java.util.Objects;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;

/** Cinch through its API, for the warm runs. */
final class EmbeddedCinch implements EmbeddedSolver {
    private Solver solver = Solver.standard();

    EmbeddedCinch(Map<String, String> settings) {
        settings.forEach((name, value) -> solver = solver.set(name, value));
    }

    @Override
    public Answer solve(Model model, double limit, int seed) {
        Solver limited = solver.set(Parameters.TIME_LIMIT, limit).set("random.seed", Integer.toString(seed));
        long start = System.nanoTime();
        Result result = limited.solve(model);
        double seconds = Child.secondsSince(start);
        double objective = result.best().map(Solution::objective).orElse(Double.NaN);
        Outcome outcome = Outcome.ofCinch(result.status().name());
        return new Answer(
                outcome,
                objective,
                seconds,
                outcome.isMishap() ? result.status().name() : "");
    }

    @Override
    public void printVersion() {
        System.out.println("Cinch "
                + Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "0-unpackaged"));
    }
}
