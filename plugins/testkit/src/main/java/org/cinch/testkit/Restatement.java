package org.cinch.testkit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cinch.Solver;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulation.Verdict;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Has a plugin's reformulators restate an example, and stops the solve there. */
final class Restatement {
    private UnaryOperator<double[]> extend = UnaryOperator.identity();
    private @Nullable Problem restated;
    private boolean isRefuted;

    private Restatement() {}

    /** The example that the plugin's handlers are to work on, unless it leaves the given one alone or settles it. */
    static Optional<Example> of(Example example, Plugin plugin) {
        Restatement restatement = new Restatement();
        Solver.bare()
                .plugin(registry -> plugin.register(restatement.watching(registry)))
                .plugin(registry -> registry.reformulator(
                                "testkit", "Ends the solve.", () -> context -> Verdict.INFEASIBLE)
                        .priority(Integer.MIN_VALUE)
                        .includingLinear())
                .solve(example.model);
        example.requireOfSolutions(
                solution -> restatement.isRefuted, solution -> false, () -> "a reformulator finds no solution");
        return Optional.ofNullable(restatement.restated)
                .filter(problem -> problem.columnCount() > 0)
                .map(problem -> new Example(example, problem, restatement.extend));
    }

    /** A plugin together with the standard handlers, which a reformulation may need for its rows. */
    static Plugin withHandlers(Plugin plugin, List<Plugin> standard) {
        return registry -> {
            plugin.register(registry);
            Registry handlersOnly = SearchFixture.proxy(Registry.class, (method, arguments) -> {
                Registry.Entry entry = SearchFixture.register(method, registry, arguments);
                return method.getName().equals("handler") ? entry : entry.disabled();
            });
            standard.stream()
                    .filter(other -> other.getClass() != plugin.getClass())
                    .forEach(other -> other.register(handlersOnly));
        };
    }

    private Registry watching(Registry registry) {
        return SearchFixture.proxy(Registry.class, (method, arguments) -> {
            if (!method.getName().equals("reformulator")) {
                return SearchFixture.register(method, registry, arguments).disabled();
            }
            Supplier<?> factory = (Supplier<?>) arguments[2];
            arguments[2] =
                    (Supplier<Reformulator>) () -> context -> note(((Reformulator) factory.get()).reformulate(context));
            return SearchFixture.register(method, registry, arguments);
        });
    }

    private Reformulation note(Reformulation outcome) {
        if (outcome instanceof Reformulation.Extended extended) {
            UnaryOperator<double[]> earlier = extend;
            extend = values -> extended.extend().apply(earlier.apply(values));
            restated = extended.problem();
        } else if (outcome != Verdict.UNCHANGED) {
            restated = null;
            isRefuted = outcome == Verdict.INFEASIBLE;
        }
        return outcome;
    }
}
