package org.cinch.mip.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** Duals and reduced costs against the optimality conditions of the model as it was given. */
class DualsTest {
    private static final Subsets SUBSETS = new Subsets();
    private static final double TOLERANCE = 1e-6;

    @Property(tries = 3000, seed = "1")
    void dualsProveOptimalityWithAndWithoutPresolve(@ForAll long seed) {
        SmallMip lp = StructuredMips.lp(seed);
        Model model = lp.toModel();
        if (seed % 2 == 0) {
            LinearExpression.Builder negated = LinearExpression.builder();
            for (int position = 0; position < model.objective().size(); position++) {
                negated.add(
                        -model.objective().coefficient(position),
                        model.objective().variable(position));
            }
            model.maximize(negated.build());
        }
        Result plain = Answers.plain().solve(model);
        Result presolved = (seed % 3 == 0 ? SUBSETS.all() : SUBSETS.some(seed)).solve(model);
        assertThat(presolved.status()).as("%s", lp).isEqualTo(plain.status());
        assertThat(presolved.duals().isPresent()).isEqualTo(plain.status() == Status.OPTIMAL);
        if (plain.status() == Status.OPTIMAL) {
            assertOptimal(model, plain);
            assertOptimal(model, presolved);
            assertThat(presolved.statistics().nodes())
                    .as("one LP was enough for %s", lp)
                    .isEqualTo(1);
        }
    }

    @Property(tries = 30, seed = "1")
    void theyAreThoseOfTheGivenRowsAfterAReformulation(@ForAll long seed) {
        Model model = StructuredMips.lp(seed).toModel();
        Result result = Answers.plain()
                .plugin(registry -> registry.reformulator("negator", "Negates the rows.", () -> DualsTest::negated)
                        .includingLinear())
                .solve(model);
        assertThat(result.duals().isPresent()).isEqualTo(result.status() == Status.OPTIMAL);
        if (result.status() == Status.OPTIMAL) {
            assertOptimal(model, result);
        }
    }

    @Example
    void thoseThatAReformulatorFindsForOtherRowsAreNotPassedOn() {
        Model model = new Model("floor");
        Variable level = model.continuous("level", 0, 9);
        model.add(term(1, level).atLeast(2));
        model.minimize(term(1, level));
        Reformulation solved = new Reformulation.Solved(new double[] {2}, new double[] {-1}, new double[] {0});
        Result result = Answers.plain()
                .plugin(registry -> {
                    registry.reformulator("negator", "Negates the rows.", () -> DualsTest::negated)
                            .includingLinear()
                            .priority(1);
                    registry.reformulator("oracle", "Knows the answer.", () -> context -> solved)
                            .includingLinear();
                })
                .solve(model);
        assertThat(result.best().orElseThrow().value(level)).isEqualTo(2);
        assertThat(result.duals()).isEmpty();
    }

    @Example
    void aMipHasNone() {
        SmallMip mip = new SmallMip();
        mip.binary(1);
        assertThat(Solver.standard().solve(mip.toModel()).duals()).isEmpty();
    }

    private static Reformulation negated(Reformulator.Context context) {
        List<Row> rows = context.problem().rows().stream().map(Row::negated).toList();
        return new Reformulation.Extended(
                context.problem().toBuilder().setRows(rows).build(), double[]::clone, double[]::clone);
    }

    private static void assertOptimal(Model model, Result result) {
        Solution solution = result.best().orElseThrow();
        Duals duals = result.duals().orElseThrow();
        double sign = model.sense().sign();
        double[] unexplained = new double[model.variables().size()];
        addTo(unexplained, 1, model.objective());
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            addTo(unexplained, -duals.dual(row), row.terms());
            assertComplementary(sign * duals.dual(row), row.lower(), row.terms().value(solution), row.upper());
        }
        for (Variable variable : model.variables()) {
            double reducedCost = duals.reducedCost(variable);
            assertThat(reducedCost).isCloseTo(unexplained[variable.index()], within(TOLERANCE));
            assertComplementary(sign * reducedCost, variable.lower(), solution.value(variable), variable.upper());
        }
    }

    private static void addTo(double[] sums, double factor, LinearExpression terms) {
        for (int position = 0; position < terms.size(); position++) {
            sums[terms.variable(position).index()] += factor * terms.coefficient(position);
        }
    }

    private static void assertComplementary(double multiplier, double lower, double value, double upper) {
        if (Math.abs(multiplier) > TOLERANCE) {
            assertThat(value).isCloseTo(multiplier > 0 ? lower : upper, within(TOLERANCE));
        }
    }
}
