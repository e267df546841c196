package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cinch.Solver;
import org.cinch.exact.verify.Verifier;
import org.cinch.format.SolutionFiles;
import org.cinch.mip.constraint.Indicator;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactSolverTest {
    private static final Solver TREE = Proofs.PLAIN.set(Parameters.CUTS, false);

    private final Model model = RandomModels.knapsacks(5, 14, 3);

    @TempDir
    Path folder;

    @Test
    void aStoppedSolveHasAProvedBoundAndNoCertificate() throws IOException {
        Model lots = RandomModels.lotSizing(2, 2, 4);
        ExactResult whole = ExactSolver.of(Solver.standard()).solve(lots);
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long work = 0; work < 2 * whole.rounded().statistics().work(); work = 2 * work + 1000) {
            ExactResult result =
                    Proofs.solveAndVerify(Solver.standard().set(Parameters.WORK_LIMIT, work), lots, folder);
            assertThat(result.bound()).isLessThanOrEqualTo(whole.bound());
            result.best().ifPresent(best -> assertThat(best.objective()).isGreaterThanOrEqualTo(whole.bound()));
            seen.add(result.status());
        }
        assertThat(seen).contains(Status.INTERRUPTED);
    }

    @Test
    void aStoppedBoundIsRoundedToTheObjectivesSteps() {
        ExactResult result = ExactSolver.of(TREE.set(Parameters.NODE_LIMIT, 2L)).solve(model);
        assertThat(result.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(result.bound().multiply(Rational.of(10)).isInteger()).isTrue();
        assertThat(result.bound())
                .isGreaterThanOrEqualTo(ExactSolver.of(TREE).solve(model).bound());
    }

    @Test
    void anInterruptLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.vipr"), "old");
        Solver solver = TREE.onIncumbent(solution -> Thread.currentThread().interrupt());
        ExactResult result = ExactSolver.of(solver).certificate(file).solve(model);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.best()).isPresent();
        assertThat(file).hasContent("old");
    }

    @Test
    void aCertificateDoesNotChangeTheSearchAndMayBeCompressed() throws IOException {
        Path file = folder.resolve("proof.vipr.gz");
        ExactResult with = ExactSolver.of(TREE).certificate(file).solve(model);
        ExactResult without = ExactSolver.of(TREE).solve(model);
        assertThat(with.rounded().statistics().work())
                .isEqualTo(without.rounded().statistics().work());
        assertThat(Verifier.verify(model, file).upper()).isEqualTo(without.bound());
    }

    @Test
    void aStartPointIsRepaired() {
        Model thirds = new Model("thirds");
        Variable x = thirds.continuous("x", 0, 9);
        Variable y = thirds.integer("y", 0, 9);
        thirds.add(term(3, x).equalTo(1));
        thirds.minimize(term(1, y));
        Solver solver = TREE.startFrom(Map.of(x, 0.3333333, y, 5.0)).set(Parameters.NODE_LIMIT, 0L);
        ExactSolution best = ExactSolver.of(solver).solve(thirds).best().orElseThrow();
        assertThat(List.of(best.value(x), best.value(y))).containsExactly(Rational.of(1, 3), Rational.of(5));
    }

    @Test
    void aLongFractionIsSpreadOverCommentsThatReadersSkip() throws IOException {
        Model one = new Model("one");
        Variable x = one.continuous("a name", 0, 1);
        Rational value =
                Rational.of(BigInteger.TWO.pow(700), BigInteger.valueOf(3).pow(450));
        one.add(term(1, x).equalTo(value));
        StringWriter text = new StringWriter();
        Proofs.solveAndVerify(TREE, one, folder).best().orElseThrow().write(text);
        assertThat(text.toString().lines()).allMatch(line -> line.length() < 255);
        assertThat(text.toString().replace("\n# ", "")).contains(value.toString());
        Path file = Files.writeString(folder.resolve("one.sol"), text.toString());
        assertThat(SolutionFiles.read(file, one).asStart(one)).containsEntry(x, value.doubleValue());
    }

    @Test
    void whatCannotBeExactIsRefused() {
        assertThatThrownBy(() -> ExactSolver.of(TREE.threads(2)).solve(model)).hasMessageContaining("several threads");
        assertThatThrownBy(() ->
                        ExactSolver.of(TREE.checkpoint(folder.resolve("state"))).solve(model))
                .hasMessageContaining("checkpoint");
        assertThatThrownBy(() -> ExactSolver.of(TREE).certificate(folder).solve(model))
                .isInstanceOf(UncheckedIOException.class);
        Variable first = model.variables().get(0);
        model.add(
                "switch",
                new Indicator(first, true, term(1, model.variables().get(1)).atMost(0)));
        assertThatThrownBy(() -> ExactSolver.of(TREE).solve(model))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("'switch'");
    }

    @Test
    void aPluginsWordProvesNothing() {
        assertRefused(search -> branching -> Enforcement.CUTOFF, "pruned a node without a proof");
        assertRefused(
                search -> branching -> {
                    search.domain().tighten(branching.variable(0), Side.UPPER, 0, Reason.UNEXPLAINED, 0);
                    return Enforcement.REDUCED_DOMAIN;
                },
                "tightened a bound without a proof");
        assertRefused(
                search -> branching -> {
                    branching.addChild().tighten(branching.variable(0), Side.UPPER, 0);
                    return Enforcement.BRANCHED;
                },
                "splitting one integer variable");
    }

    private void assertRefused(Function<Search, BranchingRule> rule, String message) {
        Solver solver = TREE.plugin(
                registry -> registry.branchingRule("bold", "Guesses.", rule).priority(9999));
        assertThatThrownBy(() -> ExactSolver.of(solver).solve(model))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining(message);
    }
}
