package org.cinch.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.cinch.rational.Context.Technique;
import org.cinch.rational.system.Budget;
import org.cinch.simplex.Simplex;
import org.junit.jupiter.api.Test;

class RationalLpTest {
    private static final Rational UNSEEN = Rational.parse("1e-25");

    private final Supplier<LpSolver> simplex = Simplex::new;

    @Test
    void differencesThatDoublesCannotSeeAreDecided() {
        Set<LpStatus> statuses = EnumSet.noneOf(LpStatus.class);
        long[] uses = new long[Technique.values().length];
        for (int seed = 0; seed < 600; seed++) {
            PlainLp plain = new PlainLp(new Random(seed * 7919L), 9, UNSEEN);
            RationalLp lp = plain.load(simplex);
            statuses.add(plain.verify(lp.solve()));
            Arrays.setAll(uses, technique -> uses[technique] + lp.context.uses(Technique.values()[technique]));
        }
        assertThat(statuses).hasSize(3);
        assertThat(uses).doesNotContain(0);
        assertThat(uses[Technique.CORRECTION.ordinal()]).isGreaterThan(uses[Technique.EXACT_PIVOT.ordinal()]);
    }

    /** No floating-point solve ever takes a step here, and the first basis is any list of statuses. */
    @Test
    void exactPivotsAloneAreEnough() {
        Supplier<LpSolver> idle = () -> {
            LpSolver engine = simplex.get();
            return (LpSolver) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {LpSolver.class},
                    (proxy, method, arguments) -> method.getName().equals("solve")
                            ? engine.solve(Double.POSITIVE_INFINITY, 0)
                            : method.invoke(engine, arguments));
        };
        long pivots = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            PlainLp plain = new PlainLp(random, 9, Rational.ZERO);
            RationalLp lp = plain.load(idle);
            lp.setBasis(anyStatuses(random, plain.costs.length), anyStatuses(random, plain.rows.size()));
            plain.verify(lp.solve());
            pivots += lp.context.uses(Technique.EXACT_PIVOT);
        }
        assertThat(pivots).isGreaterThan(200);
    }

    @Test
    void editsAreFollowed() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            PlainLp plain = new PlainLp(random, 9, seed % 2 == 0 ? UNSEEN : Rational.of(1, 7));
            RationalLp lp = plain.load(simplex);
            for (int edit = 0; edit < 6; edit++) {
                plain.verify(lp.solve());
                if (random.nextBoolean() && plain.costs.length > 0) {
                    int column = random.nextInt(plain.costs.length);
                    plain.drawBounds(column);
                    lp.setBounds(column, plain.lower[column], plain.upper[column]);
                } else if (random.nextBoolean()) {
                    lp.addRow(plain.drawRow());
                } else {
                    plain.rows.subList(plain.rows.size() / 2, plain.rows.size()).clear();
                    lp.truncateRows(plain.rows.size());
                }
            }
        }
    }

    @Test
    void anOptimalBasisNeedsNoFloatingPoint() {
        RationalLp lp = thirds(() -> {
            throw new AssertionError("an engine was asked for");
        });
        lp.setBasis(new BasisStatus[] {BasisStatus.BASIC}, new BasisStatus[] {BasisStatus.AT_LOWER});
        assertThat(lp.solve().objective()).isEqualTo(Rational.of(1, 3));
    }

    @Test
    void aStoppedSolveCanBeTakenUpAgain() {
        RationalLp lp = thirds(simplex);
        lp.stopWhen(() -> true);
        assertThat(lp.solve().status()).isEqualTo(LpStatus.LIMIT);
        lp.stopWhen(() -> false);
        assertThat(lp.solve().values()).containsExactly(Rational.of(1, 3));
        lp.setBounds(0, Rational.ONE, Rational.ONE.subtract(UNSEEN));
        assertThat(lp.solve().status()).isEqualTo(LpStatus.INFEASIBLE);
    }

    @Test
    void conversionsCanBeStopped() {
        Model model = new Model("third");
        model.add(LinearExpression.term(3, model.continuous(0, 1)).atLeast(1));
        RationalSolution solution = thirds(simplex).solve();
        assertThatThrownBy(() -> new RationalProblem(model, exhausted())).isInstanceOf(Budget.Exhausted.class);
        assertThatThrownBy(() -> solution.shortValues(exhausted())).isInstanceOf(Budget.Exhausted.class);
        assertThatThrownBy(() -> solution.reduce(true, exhausted())).isInstanceOf(Budget.Exhausted.class);
    }

    private static Budget exhausted() {
        Budget budget = new Budget();
        budget.stopWhen(() -> true);
        return budget;
    }

    private static RationalLp thirds(Supplier<LpSolver> engines) {
        RationalLp lp = new RationalLp(new Rational[] {Rational.ONE}, engines);
        lp.addRow(RationalRow.of(Rational.ONE, new int[1], new Rational[] {Rational.of(3)}, Rational.of(2)));
        return lp;
    }

    private static BasisStatus[] anyStatuses(Random random, int count) {
        return random.ints(count, 0, 4)
                .mapToObj(status -> BasisStatus.values()[status])
                .toArray(BasisStatus[]::new);
    }
}
