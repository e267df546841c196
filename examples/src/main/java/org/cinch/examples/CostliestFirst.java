package org.cinch.examples;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Problem;
import org.cinch.result.Result;

/** A branching rule of your own, measured against the default on a multidimensional knapsack. */
public record CostliestFirst(Problem problem) implements BranchingRule {
    @Override
    public Enforcement branch(Branching branching) {
        int best = 0;
        for (int candidate = 1; candidate < branching.count(); candidate++) {
            if (weight(branching.variable(candidate)) > weight(branching.variable(best))) {
                best = candidate;
            }
        }
        branching.split(branching.variable(best), branching.value(best));
        return Enforcement.BRANCHED;
    }

    private double weight(int variable) {
        return Math.abs(problem.cost(variable));
    }

    public static void main(String[] arguments) {
        compare()
                .forEach((rule, result) -> System.out.println(rule + ": profit " + result.bound() + " after "
                        + result.statistics().nodes() + " nodes"));
    }

    /** The results with each rule. The rule of highest priority is asked first. */
    static Map<String, Result> compare() {
        Solver custom = Solver.standard()
                .plugin(registry -> registry.branchingRule(
                                "costliest",
                                "The candidate of largest cost.",
                                search -> new CostliestFirst(search.problem()))
                        .priority(10_000));
        Model model = knapsack();
        return new TreeMap<>(Map.of("default", Solver.standard().solve(model), "costliest", custom.solve(model)));
    }

    private static Model knapsack() {
        Random random = new Random(1);
        Model model = new Model("knapsack");
        List<Variable> items = IntStream.range(0, 25)
                .mapToObj(item -> model.binary("item" + item))
                .toList();
        LinearExpression.Builder profit = LinearExpression.builder();
        for (int resource = 0; resource < 4; resource++) {
            LinearExpression.Builder load = LinearExpression.builder();
            for (Variable item : items) {
                int weight = 1 + random.nextInt(100);
                load.add(weight, item);
                profit.add(weight + random.nextInt(20), item);
            }
            model.add(load.build().atMost(600));
        }
        model.maximize(profit.build());
        return model;
    }
}
