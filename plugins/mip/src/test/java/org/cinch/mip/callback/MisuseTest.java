package org.cinch.mip.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.CutGenerator;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Enforcement;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Mistakes that are easy to make, and must never pass for an answer. */
class MisuseTest {
    private final Solver solver = Solver.standard();
    private final Model model = Knapsacks.model();
    private final List<Variable> items = model.variables();

    /** It has the index and the name of one of ours. */
    private final Variable foreign = Knapsacks.model().variables().get(0);

    @Test
    void aCallbackMayNeitherReadNorUseAnotherModelsVariable() {
        List<CutGenerator> generators = List.of(
                (point, rows) -> point.value(foreign),
                (point, rows) -> rows.accept(term(1, foreign).atMost(0)));
        for (CutGenerator generator : generators) {
            assertRefused(
                    Constraint.lazy(items, generator),
                    "(a lazy callback) failed: variable 'item0' belongs to another model");
            assertRefused(
                    Constraint.cuts(items, generator),
                    "(a cut callback) failed: variable 'item0' belongs to another model");
        }
    }

    @Test
    void norMayAConstraintOfItsOwnClass() {
        assertRefused(new Custom(items, point -> point.value(foreign), bounds -> {}), "another model");
        assertRefused(new Custom(items, point -> {}, bounds -> bounds.tightenUpper(foreign, 0)), "another model");
        model.add(new Constraint() {
            @Override
            public List<Variable> variables() {
                return items;
            }

            @Override
            public boolean isSatisfied(Assignment values) {
                return true;
            }

            @Override
            public Optional<List<Constraint>> simplify(Box box) {
                return Optional.of(List.of(term(1, foreign).atMost(0)));
            }
        });
        assertThatThrownBy(() -> solver.solve(model)).hasMessageContainingAll("constraint 'c3'", "another model");
    }

    @Test
    void norMayAStartADebugSolutionOrAQuery() {
        Solution other = solver.solve(Knapsacks.model()).best().orElseThrow();

        assertThatThrownBy(() -> solver.startFrom(other).solve(model)).hasMessageContaining("another model");
        assertThatThrownBy(() -> solver.debugSolution(other).solve(model))
                .hasMessageContainingAll("debug solution", "another model");
        assertThatThrownBy(() -> other.value(items.get(0))).hasMessageContaining("another model");
    }

    @Test
    void norMayABranch() {
        Solver branching = solver.plugin(registry -> registry.branchingRule("mine", "", search -> children -> {
                    children.addChild().add(term(1, foreign).atMost(0));
                    return Enforcement.BRANCHED;
                })
                .priority(1_000_000));

        assertThatThrownBy(() -> branching.solve(model))
                .hasMessage("branching 'mine' failed: variable 'item0' belongs to another model");
    }

    @Test
    void aVariableThatIsNotListedIsRefusedEvenIfPresolveKeepsIt() {
        List<Variable> some = items.subList(0, 3);
        Variable unlisted = items.get(5);

        assertRefused(Constraint.lazy(some, (point, rows) -> point.value(unlisted)), "does not list it");
        assertRefused(new Custom(some, point -> point.value(unlisted), bounds -> {}), "does not list it");
        assertRefused(new Custom(some, point -> {}, bounds -> bounds.lower(unlisted)), "does not list it");
    }

    @Test
    void everyAssignmentMayBeKept() {
        List<Assignment> kept = new ArrayList<>();
        List<List<Double>> seen = new ArrayList<>();
        Consumer<Assignment> keep = point -> {
            kept.add(point);
            seen.add(values(point));
        };
        model.add(Constraint.lazy(items, (point, rows) -> keep.accept(point)));
        model.add(Constraint.cuts(items, (point, rows) -> keep.accept(point)));
        model.add(new Custom(items, keep, bounds -> {}));

        solver.onIncumbent(keep::accept).solve(model);
        solver.set("simplex.enabled", "false")
                .set(Parameters.WORK_LIMIT, 5_000_000L)
                .solve(model);

        assertThat(Set.copyOf(seen)).hasSizeGreaterThan(20);
        assertThat(kept.stream().map(this::values).toList().equals(seen)).isTrue();
    }

    @Test
    void boundsAndConsumersMayNotBeKept() {
        AtomicReference<Bounds> bounds = new AtomicReference<>();
        AtomicReference<Consumer<LinearConstraint>> first = new AtomicReference<>();
        model.add(new Custom(items, point -> {}, bounds::set));
        solver.solve(model);

        assertThatThrownBy(() -> bounds.get().lower(items.get(0))).hasMessageContaining("kept from an earlier call");
        assertRefused(
                Constraint.lazy(items, (point, rows) -> {
                    first.compareAndSet(null, rows);
                    first.get().accept(sum(items).atMost(5));
                }),
                "kept from an earlier call");
    }

    @Test
    void modifiableRowsNeedAPricerAndAnLp() {
        model.add(sum().atLeast(1).modifiable());
        Solver priced = solver.plugin(registry -> registry.pricer("idle", "", search -> pricing -> {}));

        assertThat(priced.solve(model).status()).isEqualTo(Status.INFEASIBLE);
        assertThatThrownBy(() -> solver.solve(model)).hasMessageContainingAll("modifiable rows", "no pricer");
        assertThatThrownBy(() -> solver.explain(model)).hasMessageContaining("no pricer");
        assertThatThrownBy(() -> priced.set("idle.enabled", "false").solve(model))
                .hasMessageContaining("no pricer");
        assertThatThrownBy(() -> priced.set("simplex.enabled", "false").solve(model))
                .hasMessageContaining("no LP solver");
    }

    private List<Double> values(Assignment point) {
        return items.stream().map(point::value).toList();
    }

    private void assertRefused(Constraint constraint, String cause) {
        model.add("mine", constraint);
        for (boolean presolves : List.of(true, false)) {
            assertThatThrownBy(() -> solver.set(Parameters.PRESOLVE, presolves).solve(model))
                    .isInstanceOf(SolveException.class)
                    .hasMessageStartingWith("constraint 'mine' (")
                    .hasMessageContaining(cause);
        }
        model.remove(constraint);
    }

    /** Forbids nothing. */
    private record Custom(List<Variable> variables, Consumer<Assignment> onCheck, Consumer<Bounds> onPropagate)
            implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            onCheck.accept(values);
            return true;
        }

        @Override
        public void propagate(Bounds bounds) {
            onPropagate.accept(bounds);
        }
    }
}
