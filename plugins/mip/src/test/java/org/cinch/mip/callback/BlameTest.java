package org.cinch.mip.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Lock;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Timing;
import org.cinch.result.SolveException;
import org.cinch.state.EventKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' code throws at its first, second, fourth call and so on, whichever built-in plugin is running then. */
class BlameTest {
    private final Solver solver = Solver.standard().set(Parameters.NODE_LIMIT, 30L);

    @ParameterizedTest
    @ValueSource(
            strings = {"variables", "isSatisfied", "lock", "propagate", "separate", "simplify", "needsRigorousSearch"})
    void aConstraint(String method) {
        assertBlames("constraint 'mine' (BlameTest$Fragile)", (model, fuse) -> {
            AtomicBoolean added = new AtomicBoolean();
            model.add("mine", new Fragile(model.variables(), called -> {
                if (added.get() && called.equals(method)) {
                    fuse.run();
                }
            }));
            added.set(true);
            return solver;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLazyCallback(int threads) {
        assertBlames("constraint 'c3' (a lazy callback)", (model, fuse) -> {
            model.add(Constraint.lazy(model.variables(), (point, rows) -> fuse.run()));
            return solver.threads(threads).startFrom(Map.of(model.variables().get(0), 1.0));
        });
    }

    @Test
    void aStopCondition() {
        assertBlames(
                "a callback of stopWhen",
                (model, fuse) -> solver.stopWhen(() -> {
                    fuse.run();
                    return false;
                }));
    }

    @Test
    void aMessageHandler() {
        assertBlames("message handler 'mine'", (model, fuse) -> {
            model.suggest("nonsense", "1");
            return solver.plugin(
                    registry -> registry.messageHandler("mine", "", () -> (level, source, text) -> fuse.run()));
        });
    }

    @Test
    void aNodeSelector() {
        assertBlames(
                "selector 'mine'",
                (model, fuse) ->
                        solver.plugin(registry -> registry.nodeSelector("mine", "", search -> (first, second) -> {
                                    fuse.run();
                                    return Double.compare(first.bound(), second.bound());
                                })
                                .priority(1_000_000)));
    }

    @Test
    void aHeuristicThatIsAskedWhetherItIsDue() {
        assertBlames(
                "heuristic 'mine'",
                (model, fuse) -> solver.plugin(registry -> registry.heuristic("mine", "", search -> new Heuristic() {
                    @Override
                    public boolean isDue(Timing timing) {
                        fuse.run();
                        return false;
                    }

                    @Override
                    public void run(Timing timing) {}
                })));
    }

    @Test
    void aPluginsListener() {
        assertBlames(
                "a listener in " + getClass().getName(),
                (model, fuse) -> solver.plugin(registry -> registry.propagator("mine", "", search -> {
                    search.events().subscribe(EventKind.UPPER_TIGHTENED, (event, payload) -> {
                        fuse.run();
                        return true;
                    });
                    return new Propagator() {};
                })));
    }

    @Test
    void aDebugSolutionThatIsInfeasible() {
        assertThatThrownBy(() -> solver.debugSolution(item -> 1).solve(Knapsacks.model()))
                .hasMessageStartingWith("the debug solution is infeasible");
    }

    @Test
    void aCutThatLosesTheDebugSolution() {
        Model model = Knapsacks.model();
        Solution optimum = Solver.standard().solve(model).best().orElseThrow();
        model.add(
                "mine",
                Constraint.cuts(
                        model.variables(),
                        (point, cuts) -> cuts.accept(sum(model.variables()).atMost(2))));

        assertThatThrownBy(() -> solver.set(Parameters.HEURISTICS, false)
                        .debugSolution(optimum)
                        .solve(model))
                .hasMessageStartingWith("constraint 'mine' (a cut callback) failed: it cut off the debug solution");
    }

    private static void assertBlames(String culprit, BiFunction<Model, Runnable, Solver> setup) {
        RuntimeException boom = new ArithmeticException("boom");
        int faults = 0;
        for (int fatal = 1; fatal <= 4096 && 1 << faults == fatal; fatal *= 2) {
            AtomicInteger left = new AtomicInteger(fatal);
            Model model = Knapsacks.model();
            Solver fused = setup.apply(model, () -> {
                if (left.decrementAndGet() == 0) {
                    throw boom;
                }
            });
            try {
                fused.solve(model);
                assertThat(left.get()).isPositive();
            } catch (SolveException fault) {
                assertThat(fault).hasMessage(culprit + " failed: boom").hasCause(boom);
                faults++;
            }
        }
        assertThat(faults).isPositive();
    }

    private record Fragile(List<Variable> scope, Consumer<String> calls) implements Constraint {
        @Override
        public List<Variable> variables() {
            calls.accept("variables");
            return scope;
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            calls.accept("isSatisfied");
            return true;
        }

        @Override
        public Lock lock(Variable variable) {
            calls.accept("lock");
            return Lock.BOTH;
        }

        @Override
        public void propagate(Bounds bounds) {
            calls.accept("propagate");
        }

        @Override
        public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
            calls.accept("separate");
        }

        @Override
        public Optional<List<Constraint>> simplify(Box box) {
            calls.accept("simplify");
            return Optional.empty();
        }

        @Override
        public boolean needsRigorousSearch() {
            calls.accept("needsRigorousSearch");
            return false;
        }
    }
}
