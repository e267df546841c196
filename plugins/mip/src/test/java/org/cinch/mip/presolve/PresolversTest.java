package org.cinch.mip.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.presolve.Presolver;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.cinch.state.Side;

/** The presolvers against exact enumeration. */
class PresolversTest {
    private static final Subsets SUBSETS = new Subsets();

    @Example
    void eachAloneFiresAndKeepsTheOptimum() {
        for (String name : SUBSETS.names()) {
            int fired = 0;
            for (long seed = 0; seed < 1500 && fired < 25; seed++) {
                Solver solver = SUBSETS.only(name);
                Result result = assertSolvesAtOnce(
                        name.equals("tightening") ? solver.set("linear.tightener", "sequential") : solver,
                        modelFor(name, seed));
                fired += Answers.of(name, result).reductions() > 0 ? 1 : 0;
            }
            assertThat(fired).as(name).isGreaterThanOrEqualTo(10);
        }
    }

    @Property(tries = 2500, seed = "1")
    void subsetsKeepTheOptimum(@ForAll long seed) {
        assertSolvesAtOnce(SUBSETS.some(seed), seed % 4 == 0 ? RandomMips.any(seed) : StructuredMips.mip(seed));
    }

    @Property(tries = 1000, seed = "2")
    void subsetsKeepTheDebugSolution(@ForAll long seed) {
        Answers.assertSolvesWatched(SUBSETS.some(seed), StructuredMips.mip(seed));
    }

    @Property(tries = 1000, seed = "3")
    void variablesOfOtherConstraintsKeepTheirMeaning(@ForAll long seed) {
        SmallMip mip = StructuredMips.mip(seed);
        assertOptimum(mip, SUBSETS.some(seed).solve(Disguises.withOpaqueRows(mip.toModel(), new Random(seed))));
    }

    @Property(tries = 1500, seed = "4")
    void inexactCoefficientsChangeNothing(@ForAll long seed) {
        SmallMip mip = StructuredMips.mip(seed);
        Solver solver = seed % 2 == 0 ? SUBSETS.all() : SUBSETS.some(seed);
        assertOptimum(mip, solver.solve(Disguises.scaled(mip.toModel(), new Random(seed))));
    }

    @Property(tries = 1000, seed = "5")
    void motifsKeepTheOptimumInEveryDisguise(@ForAll long seed) {
        SmallMip mip = Motifs.any(seed);
        Random random = new Random(seed);
        Solver solver = random.nextInt(3) == 0 ? SUBSETS.all() : SUBSETS.some(random.nextLong());
        switch (random.nextInt(6)) {
            case 0 -> Answers.assertSolvesWatched(solver, mip);
            case 1 -> assertOptimum(mip, solver.solve(Disguises.withOpaqueRows(mip.toModel(), random)));
            case 2 -> assertOptimum(mip, solver.solve(Disguises.scaled(mip.toModel(), random)));
            default -> assertSolvesAtOnce(solver, mip);
        }
    }

    @Example
    void anEquationWithNoWholeSolutionIsInfeasibleWithoutBounds() {
        Model model = new Model("parity");
        Variable first = model.integer("first", -SmallMip.INFINITY, SmallMip.INFINITY);
        Variable second = model.integer("second", -SmallMip.INFINITY, SmallMip.INFINITY);
        model.add(
                LinearExpression.builder().add(2, first).add(-2, second).build().between(1, 1));
        Result result = Solver.standard().solve(model);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.statistics().nodes()).isZero();
    }

    @Example
    void debugModeNamesAWrongPresolver() {
        Model model = new Model("one");
        model.maximize(
                LinearExpression.builder().add(1, model.integer("x", 0, 5)).build());
        Solver solver = Solver.standard()
                .plugin(registry -> registry.presolver(
                                "rash", "Halves upper bounds.", presolving -> (Presolver.OfColumns)
                                        column -> presolving.reductions().tighten(column, Side.UPPER, 2))
                        .priority(1000))
                .debugSolution(variable -> 5);
        assertThatThrownBy(() -> solver.solve(model))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("presolver 'rash'");
    }

    /** Also asserts that postsolve was right, so that no second search without presolve was needed. */
    static Result assertSolvesAtOnce(Solver solver, SmallMip mip) {
        List<Progress.Milestone> milestones = new ArrayList<>();
        Result result = Answers.assertSolves(solver.onProgress(progress -> milestones.add(progress.milestone())), mip);
        assertThat(milestones.stream()
                        .filter(Progress.Milestone.PRESOLVED::equals)
                        .count())
                .as("%s", mip)
                .isLessThanOrEqualTo(
                        result.statistics().restarts() + (result.best().isEmpty() ? 2L : 1L));
        return result;
    }

    private static SmallMip modelFor(String presolver, long seed) {
        if (presolver.equals("lattice")) {
            return StructuredMips.equalityKnapsack(seed);
        }
        return Motifs.presolvers().contains(presolver) ? Motifs.of(presolver, seed) : StructuredMips.mip(seed);
    }

    private static void assertOptimum(SmallMip mip, Result result) {
        double optimum = Enumeration.optimum(mip);
        if (Double.isFinite(optimum)) {
            assertThat(result.status()).as("%s", mip).isEqualTo(Status.OPTIMAL);
            assertThat(result.best().orElseThrow().objective()).as("%s", mip).isCloseTo(optimum, within(1e-4));
        } else {
            assertThat(result.status()).as("%s", mip).isEqualTo(optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
        }
    }
}
