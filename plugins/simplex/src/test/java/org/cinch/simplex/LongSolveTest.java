package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.simplex.PlainLp.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.simplex.PlainLp.Column;
import org.cinch.simplex.PlainLp.Kind;
import org.cinch.simplex.effort.Technique;

/** The techniques that only a long solve uses. Each answer is checked by its certificate. */
class LongSolveTest {
    /** Cheapest nonnegative combinations of many columns that meet a few equations; some columns are boxed. */
    private static PlainLp wide(Random random, Kind kind) {
        PlainLp lp = new PlainLp(random, kind, 50, 1200, 0.15);
        for (Column column : lp.columns) {
            column.lower = 0;
            column.upper = random.nextInt(4) == 0 ? column.unit : INFINITY;
            column.cost = (1 + Math.abs(column.cost * column.unit)) / column.unit;
        }
        lp.rows.replaceAll(row -> {
            double side = random.nextInt(-3, 4) * row.unit();
            return new PlainLp.Side(side, side, row.unit());
        });
        return lp;
    }

    @Property(tries = 8, seed = "1")
    void wideLpsAreScreened(@ForAll long seed, @ForAll Kind kind) {
        PlainLp lp = wide(new Random(seed), kind);
        Simplex simplex = lp.load();
        assertThat(lp.solveAndVerify(simplex)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(simplex.uses(Technique.SCREENING)).isPositive();
        // Missed variables would be left to the primal method.
        assertThat(simplex.uses(Technique.PRIMAL_PIVOT)).isLessThan(simplex.iterations() / 10);

        Simplex other = lp.load();
        double cutoff = 0.85 * simplex.objective();
        assertThat(other.solve(cutoff, Long.MAX_VALUE)).isEqualTo(LpStatus.CUTOFF);
        lp.verify(other, LpStatus.CUTOFF, cutoff);
    }

    /** The last row is the sum of the others with another side, which shows only when nearly all of them hold. */
    @Property(tries = 4, seed = "1")
    void screenedVariablesDoNotSpoilAFarkasRay(@ForAll long seed) {
        PlainLp lp = wide(new Random(seed), Kind.DEGENERATE);
        double side = 0.01 + lp.rows.stream().mapToDouble(PlainLp.Side::lower).sum();
        for (Column column : lp.columns) {
            column.coefficients.add(column.coefficients.stream().reduce(0.0, Double::sum));
        }
        lp.rows.add(new PlainLp.Side(side, side, 1));
        Simplex simplex = lp.load();
        assertThat(lp.solveAndVerify(simplex)).isEqualTo(LpStatus.INFEASIBLE);
        assertThat(simplex.uses(Technique.SCREENING)).isPositive();
    }

    /** Rounding seldom spoils a basis, so a poll does: it adds a basic variable and wears the factor out. */
    @Property(tries = 4, seed = "1")
    void aBasisIsRepairedDuringScreening(@ForAll long seed) {
        PlainLp lp = wide(new Random(seed), Kind.GENERIC);
        Simplex simplex = lp.load();
        SimplexState state = simplex.state;
        simplex.stopWhen(() -> {
            if (state.vertex.screened.size > 0 && simplex.uses(Technique.BASIS_REPAIR) == 0 && state.basis.factored) {
                state.basis.status[state.vertex.screened.members[0]] = Basis.BASIC;
                state.basis.factored = false;
                state.basis.updateWork = state.basis.affordableWork;
            }
            return false;
        });
        assertThat(lp.solveAndVerify(simplex)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(simplex.uses(Technique.BASIS_REPAIR)).isPositive();
        assertThat(simplex.uses(Technique.RECOVERY)).isZero();
    }

    /** Every column would gain without end but for the rows, which only have nonnegative coefficients. */
    @Property(tries = 20, seed = "1")
    void impliedBoundsSparePhaseOne(@ForAll long seed, @ForAll boolean infeasible) {
        PlainLp lp = new PlainLp(new Random(seed), Kind.GENERIC, 20, 40, 0.3);
        for (Column column : lp.columns) {
            column.lower = 0;
            column.upper = INFINITY;
            column.cost = -1 - Math.abs(column.cost);
            column.coefficients.replaceAll(Math::abs);
            column.coefficients.set(0, 1.0);
            column.coefficients.set(1, 2 + column.coefficients.get(1) / 100);
        }
        lp.rows.replaceAll(row -> new PlainLp.Side(-INFINITY, 10, 1));
        lp.rows.set(1, new PlainLp.Side(infeasible ? 25 : 1, INFINITY, 1));
        Simplex simplex = lp.load();
        assertThat(lp.solveAndVerify(simplex)).isEqualTo(infeasible ? LpStatus.INFEASIBLE : LpStatus.OPTIMAL);
        assertThat(simplex.uses(Technique.IMPLIED_BOUNDS)).isEqualTo(1);
        assertThat(simplex.uses(Technique.DUAL_PHASE_ONE)).isZero();
        assertThat(simplex.uses(Technique.RECOVERY)).isZero();
    }

    /** Summing so many terms errs by more than the check allows, whatever the values are. */
    @Property(tries = 10, seed = "1")
    void theRoundingOfAVeryLongRowIsNoFailure(@ForAll long seed) {
        int size = 20_000;
        double[] values = new Random(seed).doubles(size, 1e5, 2e5).toArray();
        Simplex simplex = new Simplex();
        for (double value : values) {
            simplex.addColumn(1, value, INFINITY, new int[0], new double[0]);
        }
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        simplex.addRows(List.of(Row.of(4e9, IntStream.range(0, size).toArray(), ones, INFINITY)));
        assertThat(simplex.solve(INFINITY, 10)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(simplex.objective(), 4e9, 1e-12);
        assertThat(simplex.uses(Technique.RECOVERY)).isZero();
    }

    @Example
    void anInterruptedSolveGoesOnWithItsPerturbation() {
        PlainLp lp = wide(new Random(1), Kind.DEGENERATE);
        Simplex whole = lp.load();
        lp.solveAndVerify(whole);
        assertThat(whole.uses(Technique.READMISSION)).isPositive();
        Simplex interrupted = lp.load();
        LpStatus status = LpStatus.LIMIT;
        while (status == LpStatus.LIMIT) {
            status = interrupted.solve(INFINITY, 10);
        }
        lp.verify(interrupted, LpStatus.OPTIMAL, INFINITY);
        assertThat(interrupted.uses(Technique.COST_PERTURBATION)).isEqualTo(1);
        assertThat(interrupted.iterations()).isLessThan(whole.iterations() + 10);
    }
}
