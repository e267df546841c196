package org.cinch.parameter;

import static org.cinch.parameter.Parameter.count;
import static org.cinch.parameter.Parameter.flag;
import static org.cinch.parameter.Parameter.integer;
import static org.cinch.parameter.Parameter.real;

import java.util.ArrayList;
import java.util.List;

/** The kernel's own parameters. Each plugin declares its own beside its code. */
public final class Parameters {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final int MOST = Integer.MAX_VALUE;
    private static final List<Parameter<?>> ALL = new ArrayList<>();

    /** {@code emphasis}: a preset of defaults for other parameters. */
    public static final Parameter<Emphasis> EMPHASIS =
            listed(Parameter.choice("emphasis", Emphasis.BALANCED, "A preset of defaults for other parameters."));

    /** {@code limits.time}: stop after this many seconds. */
    public static final Parameter<Double> TIME_LIMIT =
            listed(real("limits.time", UNLIMITED, 0, UNLIMITED, "Stop after this many seconds."));

    /** {@code limits.nodes}: stop after this many nodes. */
    public static final Parameter<Long> NODE_LIMIT =
            listed(count("limits.nodes", Long.MAX_VALUE, "Stop after this many nodes."));

    /** {@code limits.work}: stop after this much deterministic work. */
    public static final Parameter<Long> WORK_LIMIT =
            listed(count("limits.work", Long.MAX_VALUE, "Stop after this much deterministic work."));

    /** {@code limits.gap}: stop when |objective - bound| / |objective| is this small. */
    public static final Parameter<Double> GAP_LIMIT =
            listed(real("limits.gap", 0, 0, UNLIMITED, "Stop when |objective - bound| / |objective| is this small."));

    /** {@code limits.absoluteGap}: stop when |objective - bound| is this small. */
    public static final Parameter<Double> ABSOLUTE_GAP_LIMIT =
            listed(real("limits.absoluteGap", 0, 0, UNLIMITED, "Stop when |objective - bound| is this small."));

    /** {@code limits.solutions}: stop after this many improving solutions. */
    public static final Parameter<Long> SOLUTION_LIMIT =
            listed(count("limits.solutions", Long.MAX_VALUE, "Stop after this many improving solutions."));

    /** {@code solutions.kept}: how many of the best solutions found are kept. */
    public static final Parameter<Integer> POOL_SIZE =
            listed(integer("solutions.kept", 10, 1, MOST, "How many of the best solutions found are kept."));

    /** {@code random.seed}: the seed of every random choice. */
    public static final Parameter<Long> SEED = listed(count("random.seed", 0, "The seed of every random choice."));

    /** {@code tolerance.feasibility}: the violation allowed on a bound or row. */
    public static final Parameter<Double> FEASIBILITY =
            listed(real("tolerance.feasibility", 1e-6, 1e-9, 1e-3, "The violation allowed on a bound or row."));

    /** {@code tolerance.integrality}: the distance from an integer that counts as integral. */
    public static final Parameter<Double> INTEGRALITY = listed(
            real("tolerance.integrality", 1e-6, 1e-9, 1e-3, "The distance from an integer that counts as integral."));

    /** {@code tolerance.gap}: the gap, over max(1, |objective|), that is optimal for a nonlinear model. */
    public static final Parameter<Double> RIGOROUS_GAP = listed(real(
            "tolerance.gap",
            1e-6,
            1e-8,
            0.5,
            "The gap, over max(1, |objective|), that is optimal for a nonlinear model."));

    /** {@code lp.frequency}: solve the LP at every n-th depth; 0: at the root; -1: as a last resort. */
    public static final Parameter<Integer> LP_FREQUENCY = listed(integer(
            "lp.frequency", 1, -1, MOST, "Solve the LP at every n-th depth; 0: at the root; -1: as a last resort."));

    /** {@code search.plainNodes}: the nodes that a tiny MIP gets before presolve, cuts and heuristics are set up. */
    public static final Parameter<Integer> PLAIN_NODES = listed(integer(
            "search.plainNodes",
            300,
            0,
            MOST,
            "A tiny MIP's nodes before presolve, cuts and heuristics are set up. A customised solver defaults to 0."));

    /** {@code presolve.enabled}: run the presolvers. */
    public static final Parameter<Boolean> PRESOLVE = listed(flag("presolve.enabled", true, "Run the presolvers."));

    /** {@code cuts.enabled}: run the separators. */
    public static final Parameter<Boolean> CUTS = listed(flag("cuts.enabled", true, "Run the separators."));

    /** {@code cuts.rootRounds}: the most rounds of separation at the root. */
    public static final Parameter<Integer> ROOT_CUT_ROUNDS =
            listed(integer("cuts.rootRounds", 100, 0, MOST, "The most rounds of separation at the root."));

    /** {@code cuts.nodeRounds}: the most rounds of separation at another node. */
    public static final Parameter<Integer> NODE_CUT_ROUNDS =
            listed(integer("cuts.nodeRounds", 1, 0, MOST, "The most rounds of separation at another node."));

    /** {@code heuristics.enabled}: run the heuristics. */
    public static final Parameter<Boolean> HEURISTICS = listed(flag("heuristics.enabled", true, "Run the heuristics."));

    /** {@code heuristics.effort}: a factor on the work that heuristics may take. */
    public static final Parameter<Double> HEURISTIC_EFFORT =
            listed(real("heuristics.effort", 1, 0, 1000, "A factor on the work that heuristics may take."));

    /** {@code pricing.diving}: in branch-and-price, look for solutions by rounding columns and pricing again. */
    public static final Parameter<Boolean> PRICING_DIVING = listed(flag(
            "pricing.diving", true, "In branch-and-price, look for solutions by rounding columns and pricing again."));

    /** {@code pricing.restrictedMaster}: in branch-and-price, solve the columns so far as a MIP. */
    public static final Parameter<Boolean> RESTRICTED_MASTER =
            listed(flag("pricing.restrictedMaster", true, "In branch-and-price, solve the columns so far as a MIP."));

    /** {@code conflict.enabled}: learn from infeasible subproblems. */
    public static final Parameter<Boolean> CONFLICTS =
            listed(flag("conflict.enabled", true, "Learn from infeasible subproblems."));

    /** {@code conflict.thorough}: minimise conflicts, and keep many more of them, of any length. */
    public static final Parameter<Boolean> THOROUGH_CONFLICTS =
            listed(flag("conflict.thorough", false, "Minimise conflicts, and keep many more of them, of any length."));

    /** {@code restarts.limit}: the most times that the search starts again. */
    public static final Parameter<Integer> RESTARTS =
            listed(integer("restarts.limit", 10, 0, MOST, "The most times that the search starts again."));

    /** {@code threads.count}: the threads that search the tree. */
    public static final Parameter<Integer> THREADS =
            listed(integer("threads.count", 1, 1, 1024, "The threads that search the tree."));

    /** {@code threads.deterministic}: keep the threads in step by work, so that a solve can be repeated. */
    public static final Parameter<Boolean> DETERMINISTIC = listed(
            flag("threads.deterministic", true, "Keep the threads in step by work, so that a solve can be repeated."));

    /** {@code threads.roundWork}: a thread's work between its first exchanges with the others. */
    public static final Parameter<Integer> ROUND_WORK = listed(integer(
            "threads.roundWork", 500_000, 100, MOST, "A thread's work between its first exchanges with the others."));

    /** {@code threads.soloWork}: the work that one thread does before the others join in. */
    public static final Parameter<Long> SOLO_WORK =
            listed(count("threads.soloWork", 100_000_000, "The work that one thread does before the others join in."));

    /** {@code checkpoint.interval}: the seconds between two checkpoints. */
    public static final Parameter<Double> CHECKPOINT_INTERVAL =
            listed(real("checkpoint.interval", 300, 0, UNLIMITED, "The seconds between two checkpoints."));

    /** {@code cluster.taskWork}: the work of one task on a cluster, after its root. */
    public static final Parameter<Long> TASK_WORK =
            listed(count("cluster.taskWork", 5_000_000_000L, "The work of one task on a cluster, after its root."));

    private Parameters() {}

    /** All of the above. */
    public static List<Parameter<?>> all() {
        return List.copyOf(ALL);
    }

    private static <T> Parameter<T> listed(Parameter<T> parameter) {
        ALL.add(parameter);
        return parameter;
    }
}
