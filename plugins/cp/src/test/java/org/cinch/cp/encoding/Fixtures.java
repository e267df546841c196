package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.cp.registration.CpPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Brute force, and a look at a search that has only the handlers. */
final class Fixtures {
    private static final Solver HANDLERS = mipHandlers().plugin(new CpPlugins());

    private Fixtures() {}

    /** All solutions, by the variables' indices. Each constraint is checked once its last variable has a value. */
    static List<double[]> solutions(Model model) {
        List<List<Constraint>> due = new ArrayList<>();
        model.variables().forEach(variable -> due.add(new ArrayList<>()));
        for (Constraint constraint : model.constraints()) {
            due.get(constraint.variables().stream()
                            .mapToInt(Variable::index)
                            .max()
                            .orElse(0))
                    .add(constraint);
        }
        List<double[]> solutions = new ArrayList<>();
        enumerate(model, due, new double[due.size()], 0, solutions);
        return solutions;
    }

    /** Runs an action at the propagated root, whose first columns are the model's. Returns false if that has failed. */
    static boolean atRoot(Model model, Consumer<Search> action) {
        List<Search> reached = new ArrayList<>();
        List<AssertionError> failures = new ArrayList<>();
        HANDLERS.plugin(registry -> registry.heuristic("look", "Runs the action.", search -> timing -> {
                            reached.add(search);
                            try {
                                action.accept(search);
                            } catch (AssertionError failure) {
                                failures.add(failure);
                            }
                        })
                        .timing(Timing.BEFORE_LP))
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.NODE_LIMIT, 1L)
                .solve(model);
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return !reached.isEmpty();
    }

    private static Solver mipHandlers() {
        Solver solver = Solver.bare()
                .plugin(ServiceLoader.load(Plugin.class).stream()
                        .filter(provider -> provider.type().getSimpleName().equals("MipPlugins"))
                        .findFirst()
                        .orElseThrow()
                        .get());
        for (PluginDescription plugin : solver.plugins()) {
            solver = plugin.kind().equals("handler") ? solver : solver.set(plugin.name() + ".enabled", "false");
        }
        return solver;
    }

    private static void enumerate(
            Model model, List<List<Constraint>> due, double[] point, int index, List<double[]> solutions) {
        if (index == point.length) {
            solutions.add(point.clone());
            return;
        }
        Variable variable = model.variables().get(index);
        for (point[index] = variable.lower(); point[index] <= variable.upper(); point[index]++) {
            if (due.get(index).stream().allMatch(constraint -> constraint.isSatisfied(other -> point[other.index()]))) {
                enumerate(model, due, point, index + 1, solutions);
            }
        }
    }
}
