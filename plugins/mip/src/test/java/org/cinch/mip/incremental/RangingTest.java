package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.mip.incremental.EditedModel.assertClose;
import static org.cinch.mip.incremental.EditedModel.exactOptimum;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.lp.BasisStatus;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Basis;
import org.cinch.result.Duals;
import org.cinch.result.Ranging;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** At each end of a range the optimum is still as the rate says, exactly; just beyond it the basis has to change. */
class RangingTest {
    private static final double FAR = 1000;

    private final Solver solver = Solver.standard();

    @Property(tries = 25, seed = "1")
    void rangesAreValidAndNoneCouldBeWider(@ForAll long seed) {
        Random random = new Random(seed);
        EditedModel edited = new EditedModel(random, false, random.nextInt(3, 6));
        IncrementalSolver open = solver.incremental(edited.model);
        Result result;
        do {
            edited.edit();
            result = open.solve();
        } while (result.status() != Status.OPTIMAL);
        Optimum optimum = new Optimum(edited.model, open, open.basis().orElseThrow(), result.bound());
        Ranging ranging = open.ranging().orElseThrow();
        Duals duals = result.duals().orElseThrow();

        for (Variable variable : edited.model.variables()) {
            double cost = edited.model.objective().coefficient(variable);
            optimum.check(
                    ranging.cost(variable), cost, result.best().orElseThrow().value(variable), variable::setCost);
            optimum.checkBounds(
                    new Ranging.Interval(variable.lower(), variable.upper()),
                    List.of(ranging.lower(variable), ranging.upper(variable)),
                    optimum.basis().variables().get(variable),
                    duals.reducedCost(variable),
                    variable::setBounds);
        }
        for (LinearConstraint row : edited.rows()) {
            optimum.checkBounds(
                    new Ranging.Interval(row.lower(), row.upper()),
                    List.of(ranging.lower(row), ranging.upper(row)),
                    optimum.basis().rows().get(row),
                    duals.dual(row),
                    row::setSides);
        }
    }

    private record Optimum(Model model, IncrementalSolver open, Basis basis, double objective) {
        void checkBounds(
                Ranging.Interval given,
                List<Ranging.Interval> ranges,
                BasisStatus status,
                double rate,
                BiConsumer<Double, Double> set) {
            if (given.from() == given.to()) {
                assertThat(ranges.get(0)).isEqualTo(ranges.get(1));
                check(ranges.get(0), given.from(), rate, value -> set.accept(value, value));
            } else {
                check(
                        ranges.get(0),
                        given.from(),
                        status == BasisStatus.AT_LOWER ? rate : 0,
                        value -> set.accept(value, given.to()));
                check(
                        ranges.get(1),
                        given.to(),
                        status == BasisStatus.AT_UPPER ? rate : 0,
                        value -> set.accept(given.from(), value));
            }
        }

        void check(Ranging.Interval range, double given, double rate, DoubleConsumer set) {
            assertThat(given).isBetween(range.from() - 1e-9, range.to() + 1e-9);
            for (int outwards = -1; outwards <= 1 && Double.isFinite(given); outwards += 2) {
                double end = outwards < 0 ? range.from() : range.to();
                double inside = Double.isFinite(end) ? given + (1 - 1e-9) * (end - given) : given + outwards * FAR;
                if (Math.abs(inside - given) > 1e-9) {
                    set.accept(inside);
                    assertClose(exactOptimum(model), objective + rate * (inside - given));
                }
                if (Double.isFinite(end)) {
                    set.accept(end + outwards * 0.1 * Math.max(1, Math.abs(end)));
                    open.setBasis(basis);
                    Result beyond = open.solve();
                    assertThat(beyond.status() == Status.OPTIMAL
                                    && isSame(open.basis().orElseThrow()))
                            .isFalse();
                }
            }
            set.accept(given);
        }

        /** Either status will do for what is fixed. */
        private boolean isSame(Basis other) {
            return model.variables().stream()
                            .allMatch(variable -> isSame(
                                    basis.variables().get(variable),
                                    other.variables().get(variable),
                                    variable.lower() == variable.upper()))
                    && basis.rows().keySet().stream()
                            .allMatch(row ->
                                    isSame(basis.rows().get(row), other.rows().get(row), row.lower() == row.upper()));
        }

        private static boolean isSame(BasisStatus first, BasisStatus second, boolean fixed) {
            return first == second || (fixed && first != BasisStatus.BASIC && second != BasisStatus.BASIC);
        }
    }
}
