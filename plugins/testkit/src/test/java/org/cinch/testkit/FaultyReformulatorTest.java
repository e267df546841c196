package org.cinch.testkit;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.ScopedHandler;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Explanation;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** The kit finds the faults that show only in a reformulation, which here adds a copy of a binary. */
class FaultyReformulatorTest {
    private enum Flaw {
        NONE,
        EXTENSION,
        EXPLANATION
    }

    @Test
    void aSoundReformulationPasses() {
        assertThatNoException().isThrownBy(contract(Flaw.NONE)::reformulationLosesNoSolution);
    }

    @Test
    void aWrongExtensionIsFound() {
        assertThatThrownBy(contract(Flaw.EXTENSION)::reformulationLosesNoSolution)
                .hasMessageContaining("does not extend");
    }

    @Test
    void aWrongExplanationOfANewColumnIsFound() {
        assertThatThrownBy(contract(Flaw.EXPLANATION)::reformulationLosesNoSolution)
                .hasMessageContaining("does not imply");
    }

    private static ConstraintContract contract(Flaw flaw) {
        return new ConstraintContract() {
            @Override
            protected Constraint generate(Model model, RandomGenerator random) {
                Variable given = model.binary();
                return new Copy(given, given);
            }

            @Override
            protected Plugin plugin() {
                return registry -> {
                    registry.reformulator("copier", "Adds a copy.", () -> context -> restate(context.problem(), flaw));
                    registry.handler("copy", "Raises the copy.", search -> new CopyHandler(search, flaw));
                };
            }

            @Override
            protected IntStream seeds() {
                return IntStream.range(0, 3);
            }
        };
    }

    private static Reformulation restate(Problem problem, Flaw flaw) {
        Model auxiliary = new Model("copy");
        Problem.Builder builder = problem.toBuilder();
        builder.addColumn(0, 1, 0, true);
        builder.setConstraints(
                List.of(new Copy(problem.constraints().get(0).variables().get(0), auxiliary.binary())));
        return new Reformulation.Extended(
                builder.addVariables(auxiliary, index -> 1).build(),
                values -> new double[] {values[0], flaw == Flaw.EXTENSION ? 0 : values[0]},
                values -> new double[] {values[0]});
    }

    private record Copy(Variable source, Variable copy) implements Constraint {
        @Override
        public List<Variable> variables() {
            return List.of(source, copy);
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            return values.value(source) == values.value(copy);
        }
    }

    private static final class CopyHandler extends ScopedHandler<Copy> {
        private final Flaw flaw;

        CopyHandler(Search search, Flaw flaw) {
            super(search, Copy.class);
            this.flaw = flaw;
        }

        @Override
        protected void propagate(int index) {
            search().domain().tighten(1, Side.LOWER, search().domain().lower(0), this, index);
        }

        @Override
        public void explain(int index, Explanation explanation) {
            explanation.add(0, flaw == Flaw.EXPLANATION ? Side.UPPER : Side.LOWER);
        }
    }
}
