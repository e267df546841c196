package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.Column;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Pricing;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;

/** Models with integer variables of their own and continuous columns to price, against those with all columns. */
class PricingTest {
    private static final int ROWS = 6;

    @Test
    void smoothingAndHeuristicsKeepTheOptimum() {
        long dived = 0;
        long solved = 0;
        for (int seed = 0; seed < 24; seed++) {
            Result whole = solve(seed, Solver.standard(), false, 0, new ArrayList<>());
            Result priced = solve(
                    seed,
                    Solver.standard().set(Parameters.PRICING_DIVING, seed % 4 > 0),
                    true,
                    seed % 3 * 0.45,
                    new ArrayList<>());
            assertThat(priced.status()).as("seed %d", seed).isEqualTo(whole.status());
            whole.best().ifPresent(best -> assertThat(priced.bound()).isCloseTo(best.objective(), within(1e-4)));
            dived += Answers.of("columndive", priced).solutions();
            solved += Answers.of("restrictedmaster", priced).solutions();
        }
        assertThat(dived).isGreaterThan(5);
        assertThat(solved).isGreaterThan(3);
    }

    @Test
    void theSecondRoundShowsTheMeanOfTheFirstTwoLps() {
        List<Double> plain = new ArrayList<>();
        List<Double> smoothed = new ArrayList<>();
        solve(0, Solver.standard(), true, 0, plain);
        solve(0, Solver.standard(), true, 0.25, smoothed);
        assertThat(plain.get(1)).isLessThan(plain.get(0) - 1e-3);
        assertThat(smoothed.get(1)).isCloseTo(0.25 * plain.get(0) + 0.75 * plain.get(1), within(1e-9));
    }

    /** The last row allows the columns a sum of 5, which gives a Lagrangian bound for any duals. */
    private static Result solve(int seed, Solver solver, boolean priced, double smoothing, List<Double> shown) {
        Random random = new Random(seed);
        Sense sense = seed % 2 == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        Model model = new Model("priced");
        Variable[] own = model.family("own").integer(0, 3).array(5);
        Variable[] listed = model.family("listed").array(priced ? 0 : 60);
        double[] costs =
                random.doubles(60, 5, 20).map(cost -> sense.sign() * cost).toArray();
        model.optimize(
                sense,
                sum(own.length, index -> term(sense.sign() * random.nextInt(3, 12), own[index]))
                        .plus(sum(costs, listed, 0, listed.length)));
        Map<ModifiableRow, double[]> rows = new LinkedHashMap<>();
        for (int index = 0; index <= ROWS; index++) {
            double[] entries = (index < ROWS ? random.ints(60, 0, 4) : random.ints(60, 1, 2))
                    .asDoubleStream()
                    .toArray();
            LinearExpression terms = sum(entries, listed, 0, listed.length);
            double side = random.nextDouble(10, 20);
            LinearConstraint row = index < ROWS
                    ? terms.plus(sum(own.length, each -> term(random.nextInt(4), own[each])))
                            .between(side, side + random.nextInt(2) * 9)
                    : terms.atMost(5);
            if (priced) {
                rows.put(model.add(row.modifiable()), entries);
            } else {
                model.add(row);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < costs.length; index++) {
            Map<ModifiableRow, Double> coefficients = new LinkedHashMap<>();
            rows.forEach((row, entries) -> coefficients.put(row, entries[columns.size()]));
            columns.add(new Share(costs[index], coefficients));
        }
        Pricer pricer = new Enumerator(columns, sense.sign(), smoothing, seed % 5 > 1, shown);
        return solver.plugin(registry -> registry.pricer("all", "Tries all columns.", search -> pricer))
                .solve(model);
    }

    private record Share(double cost, Map<ModifiableRow, Double> coefficients) implements Column {
        @Override
        public boolean isInteger() {
            return false;
        }
    }

    private record Enumerator(
            List<Column> columns, double sign, double smoothing, boolean provesBounds, List<Double> shown)
            implements Pricer {
        @Override
        public void price(Pricing pricing) {
            Column best = Collections.min(columns, Comparator.comparingDouble(column -> reducedCost(column, pricing)));
            if (provesBounds && !pricing.isFarkas()) {
                pricing.proveBound(pricing.objective() + sign * 5 * Math.min(0, reducedCost(best, pricing)));
            }
            if (!pricing.isFarkas()) {
                shown.add(pricing.objective());
            }
            pricing.add(best);
        }

        private double reducedCost(Column column, Pricing pricing) {
            double worth = column.coefficients().entrySet().stream()
                    .mapToDouble(entry -> entry.getValue() * pricing.dual(entry.getKey()))
                    .sum();
            return sign * ((pricing.isFarkas() ? 0 : column.cost()) - worth);
        }
    }
}
