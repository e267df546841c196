package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Result;

/**
 * Cuts pieces from as few rolls as it can, by Gilmore and Gomory's column generation. The master's relaxation prices
 * the pieces, a knapsack finds the pattern that is worth most, and at last the master is solved in whole rolls.
 */
public final class CuttingStock {
    /** So many pieces of one width. */
    public record Order(int width, int pieces) {}

    /**
     * A way to fill the orders.
     *
     * @param rolls how often each pattern is cut; a pattern gives the pieces of each order in one roll
     * @param fewest no plan takes fewer rolls than this
     */
    public record Cutting(Map<Map<Order, Integer>, Integer> rolls, double fewest) {}

    private final Model master = new Model("cutting stock");
    private final Map<Order, LinearConstraint> demands = new LinkedHashMap<>();
    private final Map<Map<Order, Integer>, Variable> patterns = new LinkedHashMap<>();

    private CuttingStock() {}

    public static void main(String[] arguments) {
        List<Order> orders = List.of(new Order(45, 97), new Order(36, 610), new Order(31, 395), new Order(14, 211));
        plan(100, orders).rolls().forEach((pattern, rolls) -> System.out.println(rolls + " times " + pattern));
    }

    /** Plans some orders of different widths. */
    public static Cutting plan(int rollWidth, List<Order> orders) {
        return new CuttingStock().solve(Solver.standard(), rollWidth, orders);
    }

    private Cutting solve(Solver solver, int rollWidth, List<Order> orders) {
        for (Order order : orders) {
            demands.put(order, master.add(sum().atLeast(order.pieces())));
            addPattern(Map.of(order, rollWidth / order.width()));
        }
        Model knapsack = new Model("pattern");
        Map<Order, Variable> pieces =
                knapsack.family("pieces").integer(0, rollWidth).over(orders);
        knapsack.add(sum(pieces.entrySet(), piece -> term(piece.getKey().width(), piece.getValue()))
                .atMost(rollWidth));

        IncrementalSolver planner = solver.incremental(master);
        IncrementalSolver pricer = solver.incremental(knapsack);
        while (true) {
            Result relaxed = planner.solveRelaxation();
            Duals prices = relaxed.duals().orElseThrow();
            knapsack.maximize(sum(
                    pieces.entrySet(), piece -> term(prices.dual(demand(piece.getKey())), piece.getValue())));
            Solution best = pricer.solve().best().orElseThrow();
            if (best.objective() <= 1 + 1e-6) {
                return new Cutting(counts(patterns, planner.solve().best().orElseThrow()), relaxed.bound());
            }
            addPattern(counts(pieces, best));
        }
    }

    private void addPattern(Map<Order, Integer> pattern) {
        Map<LinearConstraint, Integer> column = new HashMap<>();
        pattern.forEach((order, pieces) -> column.put(demand(order), pieces));
        patterns.put(pattern, master.integer("pattern" + patterns.size(), 0, Double.POSITIVE_INFINITY, 1, column));
    }

    private LinearConstraint demand(Order order) {
        return Objects.requireNonNull(demands.get(order));
    }

    private static <K> Map<K, Integer> counts(Map<K, Variable> variables, Solution solution) {
        Map<K, Integer> counts = new LinkedHashMap<>();
        variables.forEach((key, variable) -> counts.put(key, (int) solution.value(variable)));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
