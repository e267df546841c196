package org.cinch.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Services;
import org.cinch.result.SolveException;
import org.junit.jupiter.api.Test;

/**
 * The tests that every constraint, with its handler if it has one, should pass. Extend this class and say how to
 * generate a small constraint. {@link Constraint#isSatisfied} is taken as the truth, and everything else is compared
 * with it on every point of the variables' domains: whole values for integers, multiples of a half for the others. A
 * failure shows the smallest counterexample among all examples, with its seed.
 *
 * <p>Separation is tried on points alone, with no LP rows or duals.
 */
public abstract class ConstraintContract {
    /** For subclasses. */
    protected ConstraintContract() {}

    /**
     * Adds a few variables with small domains to an empty model, and returns a constraint on them without adding it.
     * An infinite bound is enumerated only for a few values.
     */
    protected abstract Constraint generate(Model model, RandomGenerator random);

    /** The plugin that registers the constraint's handler; by default there is none. */
    protected Plugin plugin() {
        return registry -> {};
    }

    /** The seeds of the examples; override this to try more, or to repeat one. */
    protected IntStream seeds() {
        return IntStream.range(0, 200);
    }

    /** Moving a variable in a direction that is not locked never violates the constraint. */
    @Test
    public void locksAreSufficient() {
        onEveryExample(ModelChecks::locks);
    }

    /** The handler accepts exactly the points that satisfy the constraint. */
    @Test
    public void checkAgreesWithTheConstraint() {
        onEveryExample(example -> SearchFixture.inspect(example, plugin(), HandlerChecks::check));
    }

    /** Propagation removes no solution, and fails only where there is none. */
    @Test
    public void propagationLosesNoSolution() {
        onEveryExample(example -> SearchFixture.inspect(example, plugin(), PropagationChecks::soundness));
    }

    /**
     * The premises of a deduction held at the time, and imply it. So do those that are given for a weaker bound, which
     * the kernel {@linkplain org.cinch.state.Explanation#value() may ask for}.
     */
    @Test
    public void explanationsImplyTheirDeductions() {
        onEveryExample(example -> SearchFixture.inspect(example, plugin(), PropagationChecks::explanations));
    }

    /** After backtracking, propagation deduces just what it would in a fresh search. */
    @Test
    public void stateSurvivesBacktracking() {
        onEveryExample(example -> PropagationChecks.backtracking(example, plugin()));
    }

    /** The rows of the relaxation, and the cuts, hold for every solution that they claim to. */
    @Test
    public void cutsLoseNoSolution() {
        onEveryExample(example -> SearchFixture.inspect(example, plugin(), HandlerChecks::cuts));
    }

    /** Enforcement judges rightly, and its children, rows and bounds keep every solution. */
    @Test
    public void enforcementLosesNoSolution() {
        onEveryExample(example -> SearchFixture.inspect(example, plugin(), HandlerChecks::enforcement));
    }

    /** What the constraint simplifies to is equivalent to it. */
    @Test
    public void presolveLosesNoSolution() {
        onEveryExample(ModelChecks::simplification);
    }

    /**
     * Where the plugin's reformulators restate the constraint, each solution extends to the new columns, and the tests
     * of checks, propagation, explanations, backtracking, cuts and enforcement hold for the new problem too.
     */
    @Test
    public void reformulationLosesNoSolution() {
        if (Solver.bare().plugin(plugin()).plugins().stream()
                .noneMatch(own -> own.kind().equals("reformulator"))) {
            return;
        }
        Plugin all = Restatement.withHandlers(plugin(), Services.load(Plugin.class, List.of()));
        onEveryExample(given -> Restatement.of(given, plugin()).ifPresent(example -> {
            SearchFixture.inspect(example, all, (fixture, search) -> {
                PropagationChecks.explanations(fixture, search);
                PropagationChecks.soundness(fixture, search);
                HandlerChecks.check(fixture, search);
                HandlerChecks.cuts(fixture, search);
                HandlerChecks.enforcement(fixture, search);
            });
            PropagationChecks.backtracking(example, all);
        }));
    }

    /** The standard solver with the plugin, presolvers included, finds the optimum of a random objective. */
    @Test
    public void solvesToTheOptimum() {
        Plugin plugin = plugin();
        boolean isStandard = Services.load(Plugin.class, List.of()).stream()
                .anyMatch(found -> found.getClass() == plugin.getClass());
        Solver solver = isStandard ? Solver.standard() : Solver.standard().plugin(plugin);
        onEveryExample(example -> ModelChecks.optimum(example, solver));
    }

    private void onEveryExample(Consumer<Example> check) {
        List<Counterexample> found = new ArrayList<>();
        int[] seeds = seeds().toArray();
        assertTrue(seeds.length > 0, "there are no seeds");
        for (int seed : seeds) {
            Example example = new Example(seed, this::generate);
            try {
                check.accept(example);
            } catch (Violation | SolveException fault) {
                found.add(new Counterexample(example, fault));
            }
        }
        Optional<Counterexample> smallest = found.stream().min(Comparator.comparingInt(each -> each.example.size()));
        if (smallest.isPresent()) {
            RuntimeException fault = smallest.get().fault;
            throw new AssertionError(
                    fault.getMessage() + "\n" + smallest.get().example + "\nThis is the smallest of " + found.size()
                            + " counterexamples among " + seeds.length + " examples.",
                    fault.getCause());
        }
    }

    private record Counterexample(Example example, RuntimeException fault) {}
}
