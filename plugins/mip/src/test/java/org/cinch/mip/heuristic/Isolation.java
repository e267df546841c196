package org.cinch.mip.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;

/** Solvers in which only chosen heuristics run. */
final class Isolation {
    static final List<String> WITHOUT_LP =
            List.of("fixandpropagate", "feasibilityjump", "learningsearch", "oneopt", "localsearch");

    static final List<String> FROM_LP = List.of(
            "simplerounding",
            "rounding",
            "shifting",
            "propagatedrounding",
            "integershifting",
            "octane",
            "vectorlengthdiving",
            "pseudocostdiving",
            "guideddiving",
            "coefficientdiving",
            "fractionaldiving",
            "linesearchdiving",
            "feasibilitypump",
            "roundingrepair",
            "objectivepseudocostdiving",
            "rootsolutiondiving");

    static final List<String> SUB_MIPS =
            List.of("rens", "rins", "crossover", "mutation", "exchange", "columnranges", "proximity", "localbranching");

    private Isolation() {}

    static List<String> all() {
        List<String> all = new ArrayList<>(WITHOUT_LP);
        all.addAll(FROM_LP);
        all.addAll(SUB_MIPS);
        return all;
    }

    /** Plain branch-and-bound with no heuristic, and with a budget that lets any run on a tiny model. */
    static Solver none() {
        Solver solver = Solver.standard()
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.CUTS, false)
                .set(Parameters.HEURISTIC_EFFORT, 20.0);
        for (String name : all()) {
            solver = solver.set(Parameter.flag(name + ".enabled", false, ""), false);
        }
        return solver;
    }

    static Solver with(Solver solver, String name) {
        return solver.set(Parameter.flag(name + ".enabled", true, ""), true);
    }
}
