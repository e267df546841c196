package org.cinch.mip.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.parameter.Parameters;

/** Each separator alone, and all together, at the root and in the tree. */
class SeparatorsTest {
    private static final Set<String> NAMES = Audit.separators().keySet();

    private static final Solver UNAIDED = Solver.standard()
            .set(Parameters.PRESOLVE, false)
            .set(Parameters.HEURISTICS, false)
            .set(Parameters.RESTARTS, 0);

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(NAMES);
    }

    @Provide
    Arbitrary<String> flowNames() {
        return Arbitraries.of("flowpath", "dicut", "cutset");
    }

    @Property(tries = 1000, seed = "1")
    void noCutRemovesAFeasiblePoint(@ForAll("names") String name, @ForAll long seed) {
        Answers.assertSolves(only("").plugin(Audit.of(name)), CutMips.any(seed));
    }

    @Property(tries = 200, seed = "4")
    void noCutRemovesAFeasibleFlow(@ForAll("flowNames") String name, @ForAll long seed) {
        Model model = CutMips.flows(seed).toModel();
        Optional<Solution> expected = Answers.plain().solve(model).best();
        Optional<Solution> found = only("").plugin(Audit.of(name)).solve(model).best();
        assertThat(found.isPresent()).isEqualTo(expected.isPresent());
        found.ifPresent(best ->
                assertThat(best.objective()).isCloseTo(expected.orElseThrow().objective(), within(1e-5)));
    }

    @Property(tries = 400, seed = "2")
    void eachAloneKeepsTheOptimum(@ForAll("names") String name, @ForAll long seed) {
        Answers.assertSolvesWatched(only(name), anyModel(seed));
    }

    @Property(tries = 400, seed = "3")
    void allTogetherKeepTheOptimum(@ForAll long seed, @ForAll boolean presolve) {
        Solver solver = UNAIDED.set(Parameters.RESTARTS, 10)
                .set(Parameters.PRESOLVE, presolve)
                .set(Parameters.NODE_CUT_ROUNDS, 3);
        Answers.assertSolvesWatched(solver, anyModel(seed));
    }

    @Property
    void eachFindsCuts(@ForAll("names") String name) {
        Solver solver = only(name).set(Parameters.NODE_LIMIT, 1L);
        int modelsCut = 0;
        for (long seed = 0; seed < 300 && modelsCut < 10; seed++) {
            SmallMip mip = seed % 4 == 0 ? CutMips.flows(seed) : CutMips.any(seed);
            modelsCut += Answers.of(name, solver.solve(mip.toModel())).cuts() > 0 ? 1 : 0;
        }
        assertThat(modelsCut).as(name).isEqualTo(10);
    }

    static Solver only(String wanted) {
        Solver solver = UNAIDED;
        for (String name : NAMES) {
            solver = solver.set(name + ".enabled", String.valueOf(name.equals(wanted)));
        }
        return solver;
    }

    private static SmallMip anyModel(long seed) {
        return seed % 2 == 0 ? CutMips.any(seed) : RandomMips.any(seed);
    }
}
