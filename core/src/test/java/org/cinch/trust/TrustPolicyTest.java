package org.cinch.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class TrustPolicyTest {
    private static final Catalog CATALOG = Catalog.of(List.of(registry -> {
        registry.lpSolver("lp", "Never asked for.", () -> null);
        registry.propagator("tolerant", "Never asked for.", search -> null);
        registry.propagator("outward", "Never asked for.", search -> null).rigorous();
    }));

    @Test
    void aMipMayUseAllButPricing() {
        assertThat(forbidden(model(true), Settings.DEFAULT)).containsExactly(Technique.PRICING);
        assertThat(propagators(model(true))).containsExactly("tolerant");
    }

    @Test
    void settingsRuleOutTheirTechniques() {
        Settings settings = Settings.DEFAULT.with(Parameters.CUTS, false).with(Parameters.HEURISTICS, false);
        assertThat(forbidden(model(true), settings))
                .containsExactlyInAnyOrder(Technique.PRICING, Technique.CUTS, Technique.HEURISTICS);
    }

    @Test
    void aPlainLpIsSolvedAsItIs() {
        assertThat(forbidden(model(false), Settings.DEFAULT))
                .contains(Technique.PROPAGATION, Technique.OBJECTIVE_CUTOFF, Technique.CUTS, Technique.HEURISTICS)
                .doesNotContain(Technique.LP, Technique.PRESOLVE);
    }

    @Test
    void rigourRulesOutWhatRestsOnTolerances() {
        Model model = model(true);
        model.add(new Free(model.variables(), true));
        assertThat(forbidden(model, Settings.DEFAULT))
                .contains(Technique.PRESOLVE, Technique.LP, Technique.CUTS, Technique.CONFLICTS)
                .doesNotContain(Technique.PROPAGATION, Technique.BRANCHING);
        assertThat(propagators(model)).containsExactly("outward");
    }

    @Test
    void aPresolverOrReformulatorForRigorousSearchesStaysOutOfOthers() {
        List<String> called = new ArrayList<>();
        Solver solver = Solver.bare().plugin(registry -> {
            registry.presolver("ordinary", "Runs.", presolving -> (Presolver.OfMatrix) () -> called.add("ordinary"));
            registry.presolver(
                            "outward", "Must not run.", presolving -> (Presolver.OfMatrix) () -> called.add("outward"))
                    .rigorous();
            registry.reformulator(
                            "restating", "Must not run.", () -> context -> Reformulation.Verdict.UNBOUNDED_IF_FEASIBLE)
                    .rigorous();
        });
        Model model = model(true);
        model.add(new Free(model.variables(), false));
        assertThat(solver.solve(model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(called).containsOnly("ordinary");
    }

    private record Free(List<Variable> variables, boolean needsRigorousSearch) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return true;
        }
    }

    private static Model model(boolean integer) {
        Model model = new Model("one");
        model.minimize(LinearExpression.term(1, integer ? model.binary("x") : model.continuous("x", 0, 1)));
        return model;
    }

    private static List<Technique> forbidden(Model model, Settings settings) {
        TrustPolicy policy = TrustPolicy.of(Problem.of(model), settings, CATALOG);
        return Stream.of(Technique.values())
                .filter(technique -> !policy.allows(technique))
                .toList();
    }

    private static List<String> propagators(Model model) {
        TrustPolicy policy = TrustPolicy.of(Problem.of(model), Settings.DEFAULT, CATALOG);
        return policy.admitted(CATALOG.propagators, Technique.PROPAGATORS).stream()
                .map(Definition::name)
                .toList();
    }
}
