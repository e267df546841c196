package org.cinch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cinch.Solver;
import org.cinch.examples.FacilityLocation;
import org.cinch.result.Result;

/** Solves stochastic facility location with 200 scenarios whole and by Benders decomposition, in a warm JVM. */
public final class BendersBenchmark {
    private static final int SCENARIOS = 200;
    private static final int PRACTICE_SCENARIOS = 10;
    private static final int PRACTICE_RUNS = 5;
    private static final double SAME_OBJECTIVE = 1e-6;

    private BendersBenchmark() {}

    /** Takes the numbers of sites, customers and instances, or nothing for 10, 20 and 3. */
    public static void main(String[] arguments) {
        String[] given = arguments.length == 0 ? new String[] {"10", "20", "3"} : arguments;
        if (given.length != 3 || !Arrays.stream(given).allMatch(text -> text.matches("[1-9][0-9]{0,3}"))) {
            System.err.println("usage: BendersBenchmark [SITES CUSTOMERS INSTANCES], each from 1 to 9999");
            System.exit(2);
        }
        int[] sizes = Arrays.stream(given).mapToInt(Integer::parseInt).toArray();
        Solver solver = Solver.standard();
        for (int run = 0; run < PRACTICE_RUNS; run++) {
            FacilityLocation small = FacilityLocation.random(10, 20, PRACTICE_SCENARIOS, -run);
            small.solve(solver, false);
            small.solve(solver, true);
        }
        System.out.println(
                "| seed | optimum | whole, s | Benders, s | ratio | on 2 threads, s | whole, work | Benders, work |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        for (int seed = 1; seed <= sizes[2]; seed++) {
            compare(solver, FacilityLocation.random(sizes[0], sizes[1], SCENARIOS, seed), seed);
        }
    }

    private static void compare(Solver solver, FacilityLocation instance, int seed) {
        Result whole = instance.solve(solver, false);
        Result decomposed = instance.solve(solver, true);
        Result parallel = instance.solve(solver.threads(2), true);
        for (Result result : List.of(decomposed, parallel)) {
            if (result.status() != whole.status() || Math.abs(result.bound() / whole.bound() - 1) > SAME_OBJECTIVE) {
                throw new IllegalStateException(
                        "seed " + seed + " has the optimum " + whole.bound() + ", not " + result.bound());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %.3f | %.2f | %.2f | %.1f | %.2f | %.2g | %.2g |%n",
                seed,
                whole.bound(),
                whole.statistics().seconds(),
                decomposed.statistics().seconds(),
                whole.statistics().seconds() / decomposed.statistics().seconds(),
                parallel.statistics().seconds(),
                (double) whole.statistics().work(),
                (double) decomposed.statistics().work());
    }
}
