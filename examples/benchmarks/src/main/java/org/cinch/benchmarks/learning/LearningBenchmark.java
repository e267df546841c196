package org.cinch.benchmarks.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** Prints the work and time that each family of generated models takes, as a row of a Markdown table. */
public final class LearningBenchmark {
    private static final long WORK_LIMIT = 200_000_000;
    private static final int SEEDS = 3;

    private static final List<Family> FAMILIES = List.of(
            new Family("cnf-3sat", seed -> new Formulas(seed).threeSat(170, 4.26)),
            new Family("cnf-3sat-easy", seed -> new Formulas(seed).threeSat(1000, 3.7)),
            new Family("cnf-pigeonhole", seed -> new Formulas(seed).pigeonhole(12 + (int) seed)),
            new Family("cnf-colouring", seed -> new Formulas(seed).colouring(80, 350, 4)),
            new Family("cnf-quasigroup", seed -> new Formulas(seed).quasigroup(25, 0.45)),
            new Family("cnf-tseitin", seed -> new Formulas(seed).tseitin(20)),
            new Family("opb-short-rows", seed -> new Formulas(seed).shortRows(70, 300)),
            new Family("opb-knapsack-decision", seed -> new Formulas(seed).knapsack(60, 5, 0.76)),
            new Family("opb-knapsack", seed -> new Formulas(seed).knapsack(60, 5, 0)),
            new Family("opb-min-ones", seed -> new Formulas(seed).minOnes(100, 4)),
            new Family("opb-max-3sat", seed -> new Formulas(seed).maxThreeSat(50, 5)),
            new Family("user-queens", seed -> UserModels.queens(seed, 20)),
            new Family("user-colouring", seed -> UserModels.colouring(seed, 100, 230, 3)),
            new Family("user-job-shop", seed -> UserModels.jobShop(seed, 8)));

    private LearningBenchmark() {}

    /** Takes settings as {@code NAME=VALUE}, and at most one regular expression that picks families by name. */
    public static void main(String[] arguments) {
        Solver solver = Solver.standard().set(Parameters.WORK_LIMIT, WORK_LIMIT);
        String names = ".*";
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (equals < 0) {
                names = argument;
            } else {
                solver = solver.set(argument.substring(0, equals), argument.substring(equals + 1));
            }
        }
        System.out.println("| family | solved | million work | seconds | answers |");
        System.out.println("| --- | --- | --- | --- | --- |");
        for (Family family : FAMILIES) {
            if (family.name.matches(names)) {
                System.out.println(measure(family, solver));
            }
        }
    }

    private static String measure(Family family, Solver solver) {
        List<String> answers = new ArrayList<>();
        int solved = 0;
        double work = 0;
        double seconds = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Result result = solver.solve(family.generator.apply(seed));
            boolean isOptimal = result.status() == Status.OPTIMAL;
            boolean isInfeasible = result.status() == Status.INFEASIBLE;
            answers.add(isOptimal ? Long.toString(Math.round(result.bound())) : isInfeasible ? "unsat" : "?");
            solved += isOptimal || isInfeasible ? 1 : 0;
            work += result.statistics().work() / 1e6;
            seconds += result.statistics().seconds();
        }
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.1f | %.1f | %s |",
                family.name,
                solved,
                work,
                seconds,
                String.join(", ", answers));
    }

    private record Family(String name, LongFunction<Model> generator) {}
}
