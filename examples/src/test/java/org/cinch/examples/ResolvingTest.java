package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.examples.CuttingStock.Order;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Ranging;
import org.cinch.result.Repair;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;

/** The examples that solve in a loop, and the code of the page about that. */
class ResolvingTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Solver solver = Solver.standard();
    private final Model diet = new Model("diet");
    private final Variable oats = diet.continuous("oats", 0, INFINITY);
    private final Variable milk = diet.continuous("milk", 0, INFINITY);
    private final LinearConstraint protein =
            diet.add(sum(term(4, oats), term(8, milk)).atLeast(56));

    ResolvingTest() {
        diet.minimize(sum(term(3, oats), term(9, milk)));
    }

    /** The instance of Chvatal's Linear Programming, chapter 13. */
    @Test
    void cuttingStockReachesTheKnownOptimum() {
        List<Order> orders = List.of(new Order(45, 97), new Order(36, 610), new Order(31, 395), new Order(14, 211));
        CuttingStock.Cutting cutting = CuttingStock.plan(100, orders);

        assertThat(cutting.fewest()).isCloseTo(452.25, within(1e-6));
        assertThat(cutting.rolls().values().stream().mapToInt(rolls -> rolls).sum())
                .isEqualTo(453);
        Map<Order, Integer> cut = new HashMap<>();
        cutting.rolls().forEach((pattern, rolls) -> {
            assertThat(pattern.keySet().stream()
                            .mapToInt(order -> order.width() * pattern.get(order))
                            .sum())
                    .isLessThanOrEqualTo(100);
            pattern.forEach((order, pieces) -> cut.merge(order, rolls * pieces, Integer::sum));
        });
        assertThat(orders).allMatch(order -> cut.get(order) >= order.pieces());
    }

    @Test
    void aHorizonThatSeesAllIsOptimalAndAShorterOneIsFeasible() {
        double[] demands = {20, 50, 10, 70, 30, 20, 60, 40, 10, 90};
        double least = leastCost(demands, 0, 0, new HashMap<>());

        assertThat(cost(demands, RollingHorizon.plan(demands, 10))).isCloseTo(least, within(1e-4));
        assertThat(cost(demands, RollingHorizon.plan(demands, 2))).isBetween(least + 1, 10 * RollingHorizon.SETUP_COST);
    }

    @Test
    void editing() {
        IncrementalSolver open = solver.incremental(diet);
        open.solve(); // 42
        protein.setSides(60, Double.POSITIVE_INFINITY);
        diet.continuous("beans", 0, 2, 5, Map.of(protein, 10)); // a column of cost 5
        Result revised = open.solve(); // 40, from the last basis

        assertThat(revised.bound()).isEqualTo(40);
    }

    @Test
    void ranging() {
        IncrementalSolver open = solver.incremental(diet);
        open.solve();
        Ranging ranging = open.ranging().orElseThrow();
        Ranging.Interval price = ranging.cost(oats); // from 0 to 4.5
        Ranging.Interval need = ranging.lower(protein); // from 0 to infinity

        assertThat(List.of(price, need))
                .containsExactly(new Ranging.Interval(0, 4.5), new Ranging.Interval(0, INFINITY));
    }

    @Test
    void repairing() {
        oats.setBounds(0, 4);
        milk.setBounds(0, 4);
        Repair repair = solver.repair(diet, row -> 1, variable -> 5); // 1 more of milk, at a cost of 5

        assertThat(repair.bounds()).isEqualTo(Map.of(milk, 1.0));
        assertThat(repair.cost()).isEqualTo(5);
    }

    @Test
    void familiesAndPriorities() {
        Model model = new Model("shifts");
        List<String> staff = List.of("Ada", "Bo");
        List<String> days = List.of("Mon", "Tue", "Wed");
        Map<String, Map<String, Variable>> works =
                model.family("works").binary().over(staff, days);
        for (String day : days) {
            model.add(sum(staff, person -> term(1, works.get(person).get(day))).atLeast(1));
        }
        model.minimize(sum(staff, person -> sum(works.get(person).values())));
        model.thenMaximize(term(1, works.get("Ada").get("Tue")));
        model.thenMinimize(sum(works.get("Ada").values()));
        Solution roster = solver.solve(model).best().orElseThrow();

        assertThat(model.variables().stream().filter(variable -> roster.value(variable) == 1))
                .extracting(Variable::name)
                .containsExactly("works(Ada,Tue)", "works(Bo,Mon)", "works(Bo,Wed)");
    }

    private static double cost(double[] demands, double[] made) {
        double cost = 0;
        double stock = 0;
        for (int week = 0; week < demands.length; week++) {
            stock += made[week] - demands[week];
            assertThat(stock).isGreaterThan(-1e-5);
            cost += (made[week] > 1e-5 ? RollingHorizon.SETUP_COST : 0) + RollingHorizon.HOLDING_COST * stock;
        }
        return cost;
    }

    /** Dynamic programming over lots in tens, which all the data are. */
    private static double leastCost(double[] demands, int week, double stock, Map<List<Number>, Double> known) {
        if (week == demands.length) {
            return 0;
        }
        List<Number> state = List.of(week, stock);
        if (!known.containsKey(state)) {
            double least = INFINITY;
            for (int lot = 0; lot <= RollingHorizon.CAPACITY; lot += 10) {
                double left = stock + lot - demands[week];
                double now = (lot > 0 ? RollingHorizon.SETUP_COST : 0) + RollingHorizon.HOLDING_COST * left;
                least = left < 0 ? least : Math.min(least, now + leastCost(demands, week + 1, left, known));
            }
            known.put(state, least);
        }
        return known.get(state);
    }
}
