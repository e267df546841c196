package org.cinch.mip.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Propagator;
import org.cinch.problem.Implication;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.search.Workbench;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** The propagators are the only ones to know some rows, which the solver can otherwise just check. */
class PropagatorsTest {
    private static final int BINARIES = 9;
    private static final int INTEGERS = 2;
    private static final int RANGE = 4;

    @Property(tries = 30, seed = "1")
    void implicationsKeepTheOptimum(@ForAll long seed) {
        solveWithImplications(seed);
    }

    @Property(tries = 30, seed = "1")
    void cutsKeepTheOptimum(@ForAll long seed) {
        solveWithCuts(seed);
    }

    @Test
    void bothFire() {
        assertThat(LongStream.range(0, 5)
                        .map(seed -> solveWithImplications(seed).reductions())
                        .sum())
                .isPositive();
        assertThat(LongStream.range(0, 5)
                        .map(seed -> solveWithCuts(seed).reductions())
                        .sum())
                .isPositive();
    }

    @Test
    void aContradictedImplicationRefutesItsLiteralButNotWithinTolerance() {
        Model model = new Model("implied");
        model.binary("x");
        model.continuous("z", 0, 10);
        try (Workbench bench = Solver.standard().open(model)) {
            Search search = bench.search();
            search.implications().add(Literals.of(0, true), new BoundChange(1, Side.UPPER, 5));
            ImplicationPropagator propagator = new ImplicationPropagator(search);
            propagator.start();

            search.domain().decide(1, Side.LOWER, 5 + 1e-6);
            propagator.propagate(search.agenda());
            assertThat(search.domain().upper(0)).isOne();
            search.domain().decide(1, Side.LOWER, 5.01);
            propagator.propagate(search.agenda());
            assertThat(search.domain().upper(0)).isZero();
        }
    }

    private static PluginStatistics solveWithImplications(long seed) {
        Random random = new Random(seed);
        SmallMip mip = knapsack(random);
        List<Implication> implications = new ArrayList<>();
        for (int count = 0; count < 10; count++) {
            int binary = random.nextInt(BINARIES);
            int other = (binary + 1 + random.nextInt(BINARIES + INTEGERS - 1)) % (BINARIES + INTEGERS);
            long most = other < BINARIES ? 1 : RANGE;
            long cut = 1 + random.nextLong(most);
            if (count % 3 > 0) {
                mip.row(-SmallMip.INFINITY, Map.of(other, 1L, binary, cut), most);
                implications.add(new Implication(binary, true, new BoundChange(other, Side.UPPER, most - cut)));
            } else {
                mip.row(cut, Map.of(other, 1L, binary, cut), SmallMip.INFINITY);
                implications.add(new Implication(binary, false, new BoundChange(other, Side.LOWER, cut)));
            }
        }
        Plugin teller = registry -> registry.propagator("teller", "Adds implications.", search -> {
            implications.forEach(
                    known -> search.implications().add(Literals.of(known.binary(), known.value()), known.implied()));
            return new Propagator() {};
        });
        return Answers.of("implications", solve(mip, teller));
    }

    private static PluginStatistics solveWithCuts(long seed) {
        Random random = new Random(seed);
        SmallMip mip = knapsack(random);
        List<Row> cuts = new ArrayList<>();
        for (int count = 0; count < 6; count++) {
            int[] columns =
                    random.ints(0, mip.size()).distinct().limit(4).sorted().toArray();
            Map<Integer, Long> terms = new TreeMap<>();
            IntStream.of(columns)
                    .forEach(column -> terms.put(column, random.nextLong(5) == 0 ? -3 : 2 + random.nextLong(8)));
            mip.row(-SmallMip.INFINITY, terms, 11);
            cuts.add(Row.of(
                    -SmallMip.INFINITY,
                    columns,
                    terms.values().stream().mapToDouble(Long::doubleValue).toArray(),
                    11));
        }
        Plugin teller = registry ->
                registry.separator("teller", "Offers rows.", search -> (solution, round) -> cuts.forEach(round::add));
        return Answers.of("cutrows", solve(mip, teller));
    }

    private static SmallMip knapsack(Random random) {
        SmallMip mip = new SmallMip();
        Map<Integer, Long> weights = new TreeMap<>();
        for (int column = 0; column < BINARIES + INTEGERS; column++) {
            long weight = 10 + random.nextInt(20);
            weights.put(mip.integer(0, column < BINARIES ? 1 : RANGE, -weight - random.nextInt(4)), weight);
        }
        mip.row(-SmallMip.INFINITY, weights, 130);
        return mip;
    }

    /** Hides all rows but the first, and has the debug solution check every deduction and every conflict. */
    private static Result solve(SmallMip mip, Plugin teller) {
        Model model = mip.toModel(1);
        Model open = mip.toModel();
        Solver solver = Solver.standard()
                .plugin(teller)
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.HEURISTICS, false)
                .set("learningdive.enabled", "false");
        for (PluginDescription plugin : solver.plugins()) {
            if (plugin.kind().equals("separator") && !plugin.name().equals("teller")) {
                solver = solver.set(plugin.name() + ".enabled", "false");
            }
        }
        Optional<Solution> optimum = Answers.plain().solve(open).best();
        if (optimum.isPresent()) {
            solver = solver.debugSolution(
                    variable -> optimum.get().value(open.variables().get(variable.index())));
        }
        return Answers.assertRight(solver.solve(model), mip, model);
    }
}
