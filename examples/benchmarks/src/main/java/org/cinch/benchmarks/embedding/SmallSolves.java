package org.cinch.benchmarks.embedding;

import static org.cinch.model.LinearExpression.sum;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.cinch.Solver;
import org.cinch.benchmarks.embedding.Rounds.Run;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Emphasis;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Builds and solves many MIPs of ten variables: knapsacks with three rows, over integers from 0 to 3. */
public final class SmallSolves {
    private static final int COLUMNS = 10;
    private static final int ROWS = 3;
    private static final int MOST = 3;

    /** ojAlgo's gap is a number of digits, and its default would stop short of some optima. */
    private static final NumberContext GAP = NumberContext.of(10, 9);

    private SmallSolves() {}

    private static final class Knapsack {
        final double[] profits;
        final double[][] weights = new double[ROWS][];
        final double[] capacities = new double[ROWS];

        Knapsack(Random random) {
            profits = random.ints(COLUMNS, 10, 100).asDoubleStream().toArray();
            Arrays.setAll(
                    weights, row -> random.ints(COLUMNS, 5, 50).asDoubleStream().toArray());
            Arrays.setAll(capacities, row -> Arrays.stream(weights[row]).sum());
        }
    }

    /** Takes the number of models and of rounds, then those of cinch, easy, ojalgo and scip that are to run. */
    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        OjAlgoUtils.limitThreadsTo(1);
        Solver solver = Solver.standard();
        Solver easy = solver.emphasis(Emphasis.EASY);
        Map<String, ToDoubleFunction<Knapsack>> solvers = Map.of(
                "cinch",
                knapsack -> byCinch(solver, knapsack),
                "easy",
                knapsack -> byCinch(easy, knapsack),
                "ojalgo",
                SmallSolves::byOjAlgo,
                "scip",
                SmallSolves::byScip);
        Rounds rounds = new Rounds();
        for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            ToDoubleFunction<Knapsack> chosen =
                    Objects.requireNonNull(solvers.get(name), () -> "there is no solver " + name);
            rounds.add(name, () -> run(Integer.parseInt(arguments[0]), chosen));
        }
        rounds.print(Integer.parseInt(arguments[1]));
    }

    /** ojAlgo searches on a thread of its own, so all threads count. */
    private static Run run(int count, ToDoubleFunction<Knapsack> solver) {
        Random random = new Random(1);
        double total = 0;
        double start = Rounds.processSeconds();
        for (int index = 0; index < count; index++) {
            total += solver.applyAsDouble(new Knapsack(random));
        }
        return new Run(Rounds.processSeconds() - start, total, "");
    }

    private static double byCinch(Solver solver, Knapsack knapsack) {
        Model model = new Model("knapsack");
        Variable[] take = model.family("take").integer(0, MOST).array(COLUMNS);
        for (int row = 0; row < ROWS; row++) {
            model.add(sum(knapsack.weights[row], take).atMost(knapsack.capacities[row]));
        }
        model.maximize(sum(knapsack.profits, take));
        return solver.solve(model).bound();
    }

    private static double byOjAlgo(Knapsack knapsack) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(GAP));
        for (double profit : knapsack.profits) {
            model.addVariable().integer().lower(0).upper(MOST).weight(profit);
        }
        for (int row = 0; row < ROWS; row++) {
            Expression load = model.addExpression().upper(knapsack.capacities[row]);
            for (int column = 0; column < COLUMNS; column++) {
                load.set(column, knapsack.weights[row][column]);
            }
        }
        return model.maximise().getValue();
    }

    private static double byScip(Knapsack knapsack) {
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPVariable[] take = solver.makeIntVarArray(COLUMNS, 0, MOST);
        for (int row = 0; row < ROWS; row++) {
            MPConstraint load = solver.makeConstraint(Double.NEGATIVE_INFINITY, knapsack.capacities[row]);
            for (int column = 0; column < COLUMNS; column++) {
                load.setCoefficient(take[column], knapsack.weights[row][column]);
            }
        }
        MPObjective objective = solver.objective();
        for (int column = 0; column < COLUMNS; column++) {
            objective.setCoefficient(take[column], knapsack.profits[column]);
        }
        objective.setMaximization();
        solver.solve();
        double optimum = objective.value();
        solver.delete();
        return optimum;
    }
}
