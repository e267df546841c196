package org.cinch.benchmarks.embedding;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Supplier;
import org.cinch.benchmarks.embedding.Rounds.Run;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Builds a transportation model, in which each variable has a cost and two entries. */
public final class ModelBuilding {
    private static final int PLANTS = 500;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private ModelBuilding() {}

    /** Takes the number of nonzeros and of rounds. */
    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        int markets = Integer.parseInt(arguments[0]) / (2 * PLANTS);
        new Rounds()
                .add("Cinch by rows", () -> measure(() -> byRows(markets)))
                .add("Cinch by columns", () -> measure(() -> byColumns(markets)))
                .add("OR-Tools", () -> byOrTools(markets))
                .print(Integer.parseInt(arguments[1]));
    }

    private static Run measure(Supplier<Model> builder) {
        long before = liveHeap();
        double start = Rounds.processSeconds();
        Model model = builder.get();
        int nonzeros = model.constraints().stream()
                .mapToInt(row -> row.variables().size())
                .sum();
        int costs = model.objective().size();
        double seconds = Rounds.processSeconds() - start;
        try {
            return new Run(
                    seconds, costs, (liveHeap() - before) / nonzeros + " bytes for each of " + nonzeros + " nonzeros");
        } finally {
            Reference.reachabilityFence(model);
        }
    }

    private static Model byRows(int markets) {
        Model model = new Model("transport");
        Variable[][] ship = model.family("ship").array(PLANTS, markets);
        for (Variable[] fromPlant : ship) {
            model.add(sum(fromPlant).atMost(markets));
        }
        for (int market = 0; market < markets; market++) {
            int target = market;
            model.add(sum(PLANTS, plant -> term(1, ship[plant][target])).atLeast(PLANTS));
        }
        model.minimize(sum(PLANTS, plant -> sum(markets, market -> term(cost(plant, market), ship[plant][market]))));
        return model;
    }

    private static Model byColumns(int markets) {
        Model model = new Model("transport");
        LinearConstraint[] demands = new LinearConstraint[markets];
        Arrays.setAll(demands, market -> model.add(sum().atLeast(PLANTS)));
        for (int plant = 0; plant < PLANTS; plant++) {
            LinearConstraint supply = model.add(sum().atMost(markets));
            for (int market = 0; market < markets; market++) {
                Variable ship = model.continuous(0, INFINITY);
                ship.setCost(cost(plant, market));
                supply.setCoefficient(ship, 1);
                demands[market].setCoefficient(ship, 1);
            }
        }
        return model;
    }

    private static Run byOrTools(int markets) {
        double start = Rounds.processSeconds();
        MPSolver solver = MPSolver.createSolver("GLOP");
        MPObjective objective = solver.objective();
        MPConstraint[] demands = new MPConstraint[markets];
        Arrays.setAll(demands, market -> solver.makeConstraint(PLANTS, INFINITY));
        for (int plant = 0; plant < PLANTS; plant++) {
            MPConstraint supply = solver.makeConstraint(-INFINITY, markets);
            for (int market = 0; market < markets; market++) {
                MPVariable ship = solver.makeNumVar(0, INFINITY, "");
                objective.setCoefficient(ship, cost(plant, market));
                supply.setCoefficient(ship, 1);
                demands[market].setCoefficient(ship, 1);
            }
        }
        Run run = new Run(Rounds.processSeconds() - start, solver.numVariables(), "");
        solver.delete();
        return run;
    }

    private static double cost(int plant, int market) {
        return 1 + (31 * plant + 17 * market) % 100;
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
