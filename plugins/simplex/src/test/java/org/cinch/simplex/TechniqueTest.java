package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.simplex.PlainLp.INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.simplex.PlainLp.Column;
import org.cinch.simplex.PlainLp.Kind;
import org.cinch.simplex.effort.Technique;

/** Each technique is used where it should be, and left out where it would be a waste. */
class TechniqueTest {
    private final PlainLp lp = boxed(new PlainLp(new Random(1), Kind.GENERIC, 120, 160, 0.05));
    private final Simplex simplex = lp.load();

    private static PlainLp boxed(PlainLp lp) {
        for (Column column : lp.columns) {
            column.lower = column.point - column.unit;
            column.upper = column.point + column.unit;
        }
        return lp;
    }

    @Example
    void aColdSolveUsesTheDualMethodsTechniques() {
        lp.solveAndVerify(simplex);
        assertThat(List.of(
                        Technique.SCALING,
                        Technique.DUAL_PIVOT,
                        Technique.BOUND_FLIP,
                        Technique.COST_PERTURBATION,
                        Technique.SPARSE_SOLVE,
                        Technique.DENSE_SOLVE,
                        Technique.PAIRED_SOLVE,
                        Technique.ROW_WISE_PRICING,
                        Technique.MARKOWITZ_PIVOT))
                .allMatch(technique -> simplex.uses(technique) > 0);
        assertThat(simplex.uses(Technique.FACTORIZATION)).isBetween(2L, simplex.iterations() / 5);
    }

    @Example
    void denseLpsArePricedByColumnAndEliminatedDensely() {
        PlainLp dense = boxed(new PlainLp(new Random(1), Kind.GENERIC, 60, 300, 1));
        dense.rows.replaceAll(row -> new PlainLp.Side(0, 0, 1));
        Simplex solver = dense.load();
        dense.solveAndVerify(solver);
        assertThat(solver.uses(Technique.COLUMN_WISE_PRICING)).isPositive();
        assertThat(solver.uses(Technique.DENSE_ELIMINATION)).isPositive();
    }

    /** The oracle is the greedy rule for a continuous knapsack. Whole numbers give ties, and so groups of several. */
    @Property(tries = 50, seed = "1")
    void oneLongStepPassesThousandsOfBreakpointsInNearlyLinearWork(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 4000;
        double[] costs = random.ints(size, 1, 1000).asDoubleStream().toArray();
        double[] weights = random.ints(size, 1, 10).asDoubleStream().toArray();
        double demand = Math.floor(Arrays.stream(weights).sum() * random.nextDouble(0.2, 0.99)) + 0.5;
        Simplex solver = new Simplex();
        for (double cost : costs) {
            solver.addColumn(cost, 0, 1, new int[0], new double[0]);
        }
        solver.addRows(List.of(Row.of(demand, IntStream.range(0, size).toArray(), weights, INFINITY)));

        double greedy = 0;
        double missing = demand;
        for (int item : IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costs[index] / weights[index]))
                .toList()) {
            double taken = Math.min(weights[item], missing);
            greedy += costs[item] * taken / weights[item];
            missing -= taken;
        }
        assertThat(solver.solve(INFINITY, 20)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(solver.objective(), greedy, 1e-9);
        assertThat(solver.uses(Technique.BREAKPOINT_HEAP)).isPositive();
        assertThat(solver.work()).isLessThan(200L * size);
    }

    @Example
    void freeColumnsWithCostsNeedPhaseOne() {
        PlainLp open = new PlainLp(new Random(1), Kind.OPEN, 40, 20, 1);
        Simplex solver = open.load();
        open.solveAndVerify(solver);
        assertThat(solver.uses(Technique.DUAL_PHASE_ONE)).isEqualTo(1);
    }

    @Example
    void newCostsAreLeftToThePrimalMethod() {
        lp.solveAndVerify(simplex);
        long dualPivots = simplex.uses(Technique.DUAL_PIVOT);
        redrawCosts(lp, simplex);
        lp.solveAndVerify(simplex);
        assertThat(simplex.uses(Technique.PRIMAL_PIVOT)).isGreaterThan(10);
        assertThat(simplex.uses(Technique.DUAL_PIVOT)).isEqualTo(dualPivots);
    }

    @Example
    void aStallingPrimalMethodPerturbsBounds() {
        PlainLp cone = new PlainLp(new Random(1), Kind.DEGENERATE, 150, 80, 0.2);
        cone.rows.replaceAll(row -> new PlainLp.Side(0, INFINITY, 1));
        for (Column column : cone.columns) {
            column.lower = 0;
            column.upper = 1;
        }
        Simplex solver = cone.load();
        cone.solveAndVerify(solver);
        redrawCosts(cone, solver);
        cone.solveAndVerify(solver);
        assertThat(solver.uses(Technique.BOUND_PERTURBATION)).isPositive();
    }

    @Example
    void aShortWarmSolveNeitherFactorisesNorPerturbs() {
        lp.solveAndVerify(simplex);
        simplex.save();
        long factorizations = simplex.uses(Technique.FACTORIZATION);
        long perturbations = simplex.uses(Technique.COST_PERTURBATION);
        long iterations = simplex.iterations();
        for (int index = 0; index < lp.columns.size(); index++) {
            Column column = lp.columns.get(index);
            simplex.setBounds(index, column.point, column.point);
            simplex.solve(INFINITY, 3);
            simplex.setBounds(index, column.lower, column.upper);
            simplex.restore();
        }
        assertThat(simplex.iterations()).isGreaterThan(iterations + 100);
        assertThat(simplex.uses(Technique.FACTORIZATION)).isEqualTo(factorizations);
        assertThat(simplex.uses(Technique.COST_PERTURBATION)).isEqualTo(perturbations);
    }

    @Example
    void aNearBasisIsReachedByPivots() {
        lp.solveAndVerify(simplex);
        simplex.save();
        BasisStatus[] columns = IntStream.range(0, simplex.columnCount())
                .mapToObj(simplex::columnStatus)
                .toArray(BasisStatus[]::new);
        BasisStatus[] rows = IntStream.range(0, simplex.rowCount())
                .mapToObj(simplex::rowStatus)
                .toArray(BasisStatus[]::new);
        long factorizations = simplex.uses(Technique.FACTORIZATION);
        int basic = List.of(columns).indexOf(BasisStatus.BASIC);
        Column column = lp.columns.get(basic);
        simplex.setBounds(basic, column.point, column.point);
        simplex.solve(INFINITY, 2);
        simplex.setBounds(basic, column.lower, column.upper);
        simplex.setBasis(columns, rows);
        assertThat(simplex.solve(INFINITY, 0)).isEqualTo(LpStatus.OPTIMAL);
        lp.verify(simplex, LpStatus.OPTIMAL, INFINITY);
        assertThat(simplex.uses(Technique.LOADING_PIVOT)).isPositive();
        assertThat(simplex.uses(Technique.FACTORIZATION)).isEqualTo(factorizations);
    }

    @Example
    void removingBasicRowsKeepsTheOptimum() {
        lp.solveAndVerify(simplex);
        double optimum = simplex.objective();
        simplex.removeRows(row -> simplex.rowStatus(row) == BasisStatus.BASIC);
        assertThat(simplex.rowCount()).isLessThan(lp.rows.size());
        assertThat(simplex.solve(INFINITY, 0)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(simplex.objective(), optimum, 1e-9);
    }

    @Example
    void primalInfeasibilitiesAreCountedUntilNoneIsLeft() {
        simplex.solve(INFINITY, 0);
        double[] values = new double[lp.columns.size()];
        simplex.values(values);
        long violated = IntStream.range(0, lp.rows.size())
                .filter(row -> lp.row(row).violation(values) > 1e-7)
                .count();
        assertThat(simplex.primalInfeasibilities()).isPositive().isEqualTo(violated);
        lp.solveAndVerify(simplex);
        assertThat(simplex.primalInfeasibilities()).isZero();
    }

    @Example
    void aCutoffSavesIterations() {
        lp.solveAndVerify(simplex);
        double cutoff = simplex.objective() - 10;
        Simplex other = lp.load();
        assertThat(other.solve(cutoff, Long.MAX_VALUE)).isEqualTo(LpStatus.CUTOFF);
        lp.verify(other, LpStatus.CUTOFF, cutoff);
        assertThat(other.iterations()).isLessThan(simplex.iterations());
    }

    @Example
    void aSingularBasisIsRepaired() {
        Simplex solver = new Simplex();
        solver.addColumn(1, 0, INFINITY, new int[0], new double[0]);
        solver.addColumn(3, 0, INFINITY, new int[0], new double[0]);
        int[] both = {0, 1};
        solver.addRows(List.of(
                Row.of(1, both, new double[] {1, 2}, INFINITY), Row.of(4, both, new double[] {2, 4}, INFINITY)));
        solver.setBasis(
                new BasisStatus[] {BasisStatus.BASIC, BasisStatus.BASIC},
                new BasisStatus[] {BasisStatus.AT_UPPER, BasisStatus.AT_LOWER});
        assertThat(solver.solve(INFINITY, 10)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(solver.objective()).isEqualTo(2);
        assertThat(solver.uses(Technique.BASIS_REPAIR)).isEqualTo(1);
    }

    @Example
    void errorsLeftByHugeBoundsAreRefinedAway() {
        lp.solveAndVerify(simplex);
        int nonbasic = IntStream.range(0, simplex.columnCount())
                .filter(index -> simplex.columnStatus(index) != BasisStatus.BASIC)
                .findFirst()
                .orElseThrow();
        simplex.setBounds(nonbasic, 1e12, 1e12);
        simplex.solve(INFINITY, 0);
        simplex.setBounds(nonbasic, lp.columns.get(nonbasic).lower, lp.columns.get(nonbasic).upper);
        assertThat(lp.solveAndVerify(simplex)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(simplex.uses(Technique.REFINEMENT)).isPositive();
    }

    private static void redrawCosts(PlainLp lp, Simplex solver) {
        for (int index = 0; index < lp.columns.size(); index++) {
            lp.drawCost(lp.columns.get(index));
            solver.setCost(index, lp.columns.get(index).cost);
        }
    }
}
