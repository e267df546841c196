package org.cinch.mip.benders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.lp.LpStatus;
import org.cinch.model.Lock;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Solves the LP relaxation of the whole problem by cutting planes, before the master is presolved. The cuts that matter
 * in the end become its rows, so that presolve, the separators and every sub-MIP can build on them.
 *
 * <p>The optima of the master's LP jump about, and cuts from them are weak. So the subproblems are solved halfway
 * between the optimum and a centre at which they are feasible, which follows the optima (in-out separation: Ben-Ameur
 * and Neto 2007; Fischetti, Ljubic and Sinnl 2017).
 */
final class RootCuts {
    /** The rounds end once cuts could raise the bound by no more than this share. The tree sees to the rest. */
    private static final double ACCURACY = 1e-5;

    /** After so many rounds without gain the centre is given up, and after as many again the rounds end. */
    private static final int MOST_STALLS = 10;

    private static final int SLACK_AGE = 4;

    /** A larger bound only stands for infinity. */
    private static final double LARGEST_CENTRE = 1e6;

    /** A cut or the objective changes along a ray if its rate is this share of its terms. */
    private static final double LEAST_RATE = 1e-7;

    /** In exact arithmetic the rays end; this guards against rounding errors. */
    private static final int MOST_RAYS = 10_000;

    private final Problem master;
    private final Reformulator.Context context;
    private final Tolerances tolerances;
    private final List<Block> blocks;
    private final Subproblems subproblems;
    private final MasterLp lp;
    private final double[] firstCentre;
    private double[] centre;
    private @Nullable Subproblems directions;
    private int rounds;

    /** How the rounds have ended. */
    enum Outcome {
        /** The master's LP is bounded, or a limit has been reached. */
        READY,
        INFEASIBLE,
        /** The relaxation is unbounded, if it is feasible. */
        UNBOUNDED,
        /** Numerical trouble. */
        FAILED
    }

    RootCuts(Problem master, List<Block> blocks, Lock[] locks, Subproblems subproblems, Reformulator.Context context) {
        this.master = master;
        this.blocks = blocks;
        this.subproblems = subproblems;
        this.context = context;
        tolerances = context.settings().tolerances();
        lp = new MasterLp(master, context);
        firstCentre = new double[locks.length];
        Arrays.setAll(firstCentre, column -> generousValue(column, locks[column]));
        centre = firstCentre;
    }

    Outcome run() {
        if (!subproblems.solve(centre, context.effort())) {
            return Outcome.READY;
        }
        lp.add(subproblems.cuts());
        double bound = Double.NEGATIVE_INFINITY;
        int stalls = 0;
        for (; !context.effort().isStopped(); rounds++) {
            LpStatus status = lp.solve();
            if (status == LpStatus.OPTIMAL) {
                double[] optimum = lp.values();
                double objective = lp.objective();
                double noise = ACCURACY * Math.abs(objective) + tolerances.feasibility();
                stalls++;
                if (objective > bound + noise) {
                    bound = objective;
                    stalls = 0;
                    lp.removeSlack(SLACK_AGE);
                }
                if (stalls >= 2 * MOST_STALLS
                        || !((stalls < MOST_STALLS && cutHalfway(optimum, noise)) || cut(optimum, optimum, noise))) {
                    lp.removeSlack(1);
                    return Outcome.READY;
                }
            } else if (status != LpStatus.UNBOUNDED) {
                return status == LpStatus.INFEASIBLE
                        ? Outcome.INFEASIBLE
                        : status == LpStatus.LIMIT ? Outcome.READY : Outcome.FAILED;
            } else {
                Outcome outcome = rounds < MOST_RAYS ? cutRay(lp.ray()) : Outcome.FAILED;
                if (outcome != null) {
                    return outcome;
                }
            }
        }
        return Outcome.READY;
    }

    List<Row> cuts() {
        return lp.cuts();
    }

    int rounds() {
        return rounds;
    }

    /** Between the first centre and the last, which has come close to the boundary. */
    double[] corePoint() {
        return halfway(firstCentre, centre);
    }

    private boolean cutHalfway(double[] optimum, double noise) {
        double[] between = halfway(centre, optimum);
        boolean found = cut(between, optimum, noise);
        centre = subproblems.has(LpStatus.INFEASIBLE) ? centre : between;
        return found;
    }

    /** Adds the cuts from one point that the optimum violates, if they are worth a round. */
    private boolean cut(double[] point, double[] optimum, double noise) {
        subproblems.solve(point, context.effort());
        List<Row> violated = subproblems.cuts().stream()
                .filter(cut -> !cut.isSatisfied(optimum, tolerances))
                .toList();
        if (violated.isEmpty() || (!subproblems.has(LpStatus.INFEASIBLE) && subproblems.shortfall(optimum) <= noise)) {
            return false;
        }
        lp.add(violated);
        return true;
    }

    /**
     * Adds the cuts that end a ray, from how the subproblems behave far out along it. Returns null if there are any.
     */
    private @Nullable Outcome cutRay(double[] ray) {
        if (directions == null) {
            directions = new Subproblems(blocks, context, true);
        }
        if (!directions.solve(ray, context.effort())) {
            return Outcome.READY;
        }
        if (directions.has(LpStatus.UNBOUNDED)) {
            return Outcome.UNBOUNDED;
        }
        if (directions.cuts().stream().anyMatch(cut -> fallsAlong(cut, ray))) {
            // The others too: a ray of each estimate on its own would take a round each.
            lp.add(directions.cuts());
            return null;
        }
        double[] costs = new double[ray.length];
        Arrays.setAll(costs, master::cost);
        double[] realised = ray.clone();
        directions.all().forEach(subproblem -> realised[subproblem.block().estimate] = subproblem.cost());
        Row objective = Row.of(0, IntStream.range(0, ray.length).toArray(), costs, Double.POSITIVE_INFINITY);
        boolean proved = !directions.has(LpStatus.FAILED)
                && !directions.has(LpStatus.INFEASIBLE)
                && fallsAlong(objective, realised);
        return proved ? Outcome.UNBOUNDED : Outcome.FAILED;
    }

    private static boolean fallsAlong(Row row, double[] ray) {
        double magnitude = 0;
        for (int position = 0; position < row.size(); position++) {
            magnitude += Math.abs(row.coefficient(position) * ray[row.column(position)]);
        }
        return row.activity(ray) < -Math.max(Tolerances.EPSILON, LEAST_RATE * magnitude);
    }

    /** The bound that the subproblems would like, as with all facilities open; failing that, a value in the middle. */
    private double generousValue(int column, Lock lock) {
        double lower = master.lower(column);
        double upper = master.upper(column);
        double liked = lock == Lock.DOWN ? upper : lock == Lock.UP ? lower : (lower + upper) / 2;
        return Math.abs(liked) <= LARGEST_CENTRE ? liked : Math.max(lower, Math.min(0, upper));
    }

    private static double[] halfway(double[] linking, double[] point) {
        double[] between = new double[linking.length];
        Arrays.setAll(between, column -> (linking[column] + point[column]) / 2);
        return between;
    }
}
