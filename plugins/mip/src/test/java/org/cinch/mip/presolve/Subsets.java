package org.cinch.mip.presolve;

import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.result.PluginStatistics;

/** Solvers with some of the presolvers, and with nothing else that could make up for a wrong reduction. */
final class Subsets {
    private final Solver none;
    private final List<String> names;

    Subsets() {
        Solver plain = Answers.plain().set(Parameters.PRESOLVE, true);
        names = plain.solve(new SmallMip().toModel()).statistics().plugins().stream()
                .filter(plugin -> plugin.kind().equals("presolver"))
                .map(PluginStatistics::name)
                .toList();
        for (String name : names) {
            plain = plain.set(name + ".enabled", "false");
        }
        none = plain;
    }

    List<String> names() {
        return names;
    }

    Solver only(String name) {
        return enable(none, name);
    }

    Solver all() {
        Solver solver = none;
        for (String name : names) {
            solver = enable(solver, name);
        }
        return solver;
    }

    /** Some of the presolvers, often in another order. */
    Solver some(long seed) {
        Random random = new Random(seed);
        double share = 0.1 + random.nextDouble();
        boolean shuffles = random.nextBoolean();
        Solver solver = none;
        for (String name : names) {
            solver = random.nextDouble() < share ? enable(solver, name) : solver;
            if (shuffles) {
                solver = solver.set(Parameter.integer(name + ".priority", 0, 0, 100, ""), random.nextInt(100));
            }
        }
        return solver;
    }

    private static Solver enable(Solver solver, String name) {
        return solver.set(Parameter.flag(name + ".enabled", true, ""), true);
    }
}
