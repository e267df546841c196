package org.cinch.benchmarks.embedding;

import static org.cinch.model.LinearExpression.sum;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.benchmarks.embedding.Rounds.Run;
import org.cinch.lp.LpSolver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.search.Workbench;

/** Column generation for cutting stock, one pattern a solve. Only the master is timed: its edits, solves and duals. */
public final class CuttingStockLoop {
    private static final int ROLL = 1000;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Solver solver = Solver.standard();
    private final int[] widths;
    private final double[] demands;

    private interface Master {
        /** Adds a pattern, by the number of pieces of each width. */
        void add(int[] pattern);

        /** Fills in the duals, and returns the optimum. */
        double solve(double[] prices);

        long pivots();
    }

    private CuttingStockLoop(int count) {
        Random random = new Random(1);
        widths = random.ints(count, ROLL / 20, ROLL / 2).toArray();
        demands = random.ints(count, 10, 200).asDoubleStream().toArray();
    }

    /** Takes the number of widths and of rounds. */
    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        CuttingStockLoop loop = new CuttingStockLoop(Integer.parseInt(arguments[0]));
        new Rounds()
                .add("LpSolver", () -> loop.run(loop.new Raw()))
                .add("IncrementalSolver", () -> loop.run(loop.new Modelled()))
                .add("GLOP", () -> loop.run(loop.new Glop(true)))
                .add("GLOP without presolve", () -> loop.run(loop.new Glop(false)))
                .print(Integer.parseInt(arguments[1]));
    }

    private Run run(Master master) {
        double[] prices = new double[widths.length];
        double start = Rounds.threadSeconds();
        for (int width = 0; width < widths.length; width++) {
            int[] pattern = new int[widths.length];
            pattern[width] = ROLL / widths[width];
            master.add(pattern);
        }
        double seconds = 0;
        for (int solves = 1; ; solves++) {
            double rolls = master.solve(prices);
            seconds += Rounds.threadSeconds() - start;
            int[] pattern = new int[widths.length];
            if (findBest(prices, pattern) < 1 + 1e-7) {
                return new Run(seconds, rolls, solves + " solves, " + master.pivots() + " pivots");
            }
            start = Rounds.threadSeconds();
            master.add(pattern);
        }
    }

    /** Fills in the most valuable pattern, by dynamic programming, and returns its value. */
    private double findBest(double[] prices, int[] pattern) {
        double[] best = new double[ROLL + 1];
        int[] last = new int[ROLL + 1];
        for (int width = 0; width < widths.length; width++) {
            for (int length = widths[width]; length <= ROLL; length++) {
                if (best[length - widths[width]] + prices[width] > best[length]) {
                    best[length] = best[length - widths[width]] + prices[width];
                    last[length] = width;
                }
            }
        }
        for (int length = ROLL; best[length] > 0; length -= widths[last[length]]) {
            pattern[last[length]]++;
        }
        return best[ROLL];
    }

    private static int[] used(int[] pattern) {
        return IntStream.range(0, pattern.length)
                .filter(width -> pattern[width] > 0)
                .toArray();
    }

    private final class Raw implements Master {
        private final LpSolver lp;

        Raw() {
            try (Workbench bench = solver.open(new Model("empty"))) {
                lp = bench.search().relaxation().newSolver().orElseThrow();
            }
            lp.addRows(Arrays.stream(demands)
                    .mapToObj(demand -> Row.of(demand, new int[0], new double[0], INFINITY))
                    .toList());
        }

        @Override
        public void add(int[] pattern) {
            int[] rows = used(pattern);
            lp.addColumn(
                    1,
                    0,
                    INFINITY,
                    rows,
                    Arrays.stream(rows).mapToDouble(row -> pattern[row]).toArray());
        }

        @Override
        public double solve(double[] prices) {
            lp.solve(INFINITY, Long.MAX_VALUE);
            lp.duals(prices);
            return lp.objective();
        }

        @Override
        public long pivots() {
            return lp.iterations();
        }
    }

    private final class Modelled implements Master {
        private final Model model = new Model("master");
        private final IncrementalSolver open = solver.incremental(model);
        private final List<LinearConstraint> rows = Arrays.stream(demands)
                .mapToObj(demand -> model.add(sum().atLeast(demand)))
                .toList();
        private long pivots;

        @Override
        public void add(int[] pattern) {
            Variable rolls = model.continuous(0, INFINITY);
            rolls.setCost(1);
            for (int width : used(pattern)) {
                rows.get(width).setCoefficient(rolls, pattern[width]);
            }
        }

        @Override
        public double solve(double[] prices) {
            Result result = open.solve();
            Duals duals = result.duals().orElseThrow();
            Arrays.setAll(prices, width -> duals.dual(rows.get(width)));
            pivots += result.statistics().lpIterations();
            return result.bound();
        }

        @Override
        public long pivots() {
            return pivots;
        }
    }

    /** GLOP goes on from its basis only without presolve. */
    private final class Glop implements Master {
        private final MPSolver lp = MPSolver.createSolver("GLOP");
        private final MPSolverParameters parameters = new MPSolverParameters();
        private final List<MPConstraint> rows = Arrays.stream(demands)
                .mapToObj(demand -> lp.makeConstraint(demand, INFINITY))
                .toList();
        private long pivots;

        Glop(boolean presolves) {
            if (!presolves) {
                parameters.setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            }
        }

        @Override
        public void add(int[] pattern) {
            MPVariable rolls = lp.makeNumVar(0, INFINITY, "");
            lp.objective().setCoefficient(rolls, 1);
            for (int width : used(pattern)) {
                rows.get(width).setCoefficient(rolls, pattern[width]);
            }
        }

        @Override
        public double solve(double[] prices) {
            lp.solve(parameters);
            Arrays.setAll(prices, width -> rows.get(width).dualValue());
            pivots += lp.iterations();
            return lp.objective().value();
        }

        @Override
        public long pivots() {
            return pivots;
        }
    }
}
