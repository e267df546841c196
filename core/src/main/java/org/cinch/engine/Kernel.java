package org.cinch.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cinch.clique.ImplicationGraph;
import org.cinch.cut.CutRound;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameters;
import org.cinch.postsolve.SameColumns;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.search.Subsolver;
import org.cinch.search.Workbench;
import org.cinch.solution.PseudoSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.state.EventKind;
import org.cinch.state.Reason;
import org.cinch.tree.ActivePath;
import org.cinch.tree.NodeQueue;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Assembles one search: first its data structures, then the plugins, then the steps of the solving loop. Each of those
 * is handed what it uses, and none reaches back into this class.
 */
public final class Kernel implements Workbench, PluginView.OnDemand {
    private final Session session;
    private final Start start;
    private final Problem problem;
    private final TrustPolicy policy;
    private final Tolerances tolerances;
    private final SolveMonitor monitor;
    private final DebugSolution debugSolution;
    private final TrailedDomain domain;
    private final Propagation propagation;
    private final Stage stage;
    private final ActivePath path;
    private final SolutionStore solutions;
    private final CutRound cuts;
    private final TreeView tree;
    private final LazyRelaxation relaxation;
    private final NodeLp nodeLp;
    private final Learning learning;
    private final ProgressReporter progress;
    private final PluginLoader loader;
    private final ActivePlugins plugins = new ActivePlugins();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private @Nullable Locks locks;
    private @Nullable ImplicationGraph implications;

    private Kernel(Session session, Start start, boolean handlersOnly) {
        this.session = session;
        this.start = start;
        problem = start.presolved().problem();
        policy = session.policyFor(problem);
        tolerances = session.settings().tolerances();
        monitor = session.monitor();
        debugSolution = debugSolution();
        domain = new TrailedDomain(problem, tolerances, monitor, debugSolution);
        propagation = new Propagation(domain, monitor);
        stage = new Stage(propagation);
        path = new ActivePath(problem, tolerances, domain, propagation, debugSolution, start.bound());
        solutions = new SolutionStore(
                start.presolved(),
                policy.grid(),
                tolerances,
                session.incumbents(),
                monitor,
                plugins::check,
                this::improved);
        cuts = new CutRound(problem, domain, tolerances, monitor, debugSolution);
        tree = new TreeView(path, domain.events(), solutions, monitor, start.restarts());
        relaxation = new LazyRelaxation(session, start, policy, stage, domain, path, cuts, debugSolution);
        learning = new Learning(
                session, start.history(), domain, relaxation, solutions, debugSolution, plugins.conflictHandlers);
        nodeLp = policy.allows(Technique.PRICING)
                ? new PriceLoop(problem, tolerances, path, relaxation, solutions, monitor, plugins.pricers)
                : relaxation;
        progress = new ProgressReporter(session, problem, tree, relaxation, learning, plugins.displayColumns);
        loader = new PluginLoader(session, policy, propagation, this::viewOf);
        loader.loadHandlers(problem, plugins);
        if (!handlersOnly) {
            loader.loadOthers(plugins);
        }
        stage.set(Stage.Kind.SOLVING);
    }

    /** Loads a problem for a search. */
    public static Kernel load(Session session, Start start) {
        return new Kernel(session, start, false);
    }

    /** Loads a problem with its handlers alone, for experiments at the root. */
    public static Workbench workbench(Session session, Problem problem) {
        BranchingHistory history = new BranchingHistory(problem.columnCount());
        Start start = new Start(new SameColumns(problem), history, List.of(), Double.NEGATIVE_INFINITY, 0, false);
        return new Kernel(session, start, true);
    }

    /** The solving loop for a whole tree. */
    public BranchAndBound branchAndBound() {
        NodeQueue queue = new NodeQueue(loader.nodeSelector());
        tree.watch(queue);
        // A propagator that narrows a child, as by symmetry, may rightly cut off the debug solution.
        ChildNodes children = new ChildNodes(
                problem,
                tolerances,
                domain,
                path,
                relaxation,
                start.history(),
                stage,
                monitor,
                session.debugValues() == null ? plugins.propagators : List.of());
        RestartPolicy restarts = new RestartPolicy(domain, tree, monitor, start.mayRestart());
        NodeSolver nodeSolver = nodeSolver(children, restarts);
        return new BranchAndBound(
                this, session, domain, path, tree, queue, relaxation, solutions, nodeSolver, restarts, progress);
    }

    /** The solving loop for one thread's part of a tree. */
    public SharedTree sharedTree() {
        return new SharedTree(branchAndBound(), problem, domain, path, relaxation, solutions);
    }

    private NodeSolver nodeSolver(ChildNodes children, RestartPolicy restarts) {
        PseudoSolution pseudo = new PseudoSolution(problem, domain, monitor.meter());
        ScopeBounds localBounds = new ScopeBounds(problem, domain, tolerances, Reason.UNEXPLAINED);
        NodePropagation propagator = new NodePropagation(
                policy, domain, path, propagation, localBounds, learning, start.history(), plugins.propagators);
        Bounding bounding = new Bounding(
                policy, path, relaxation, nodeLp, pseudo, solutions, propagator, learning, start.history());
        Heuristics heuristics = new Heuristics(domain, path, solutions, stage, monitor, plugins.heuristics);
        Separation separation = new Separation(
                Separation.nonzeroLimit(problem),
                domain,
                path,
                relaxation,
                cuts,
                solutions,
                monitor,
                plugins.separators);
        Brancher brancher = new Brancher(problem, domain, path, stage, debugSolution, children, plugins.branchingRules);
        Enforcer enforcer = new Enforcer(
                problem,
                tolerances,
                domain,
                path,
                relaxation,
                cuts,
                debugSolution,
                monitor,
                brancher,
                plugins.handlers);
        FallbackBranching fallback = new FallbackBranching(domain, brancher, monitor.meter());
        RelaxedPoint point = new RelaxedPoint(problem, tolerances, domain, relaxation, pseudo);
        return new NodeSolver(
                path,
                monitor,
                propagator,
                new Relaxators(path, solutions, debugSolution, monitor, propagator, plugins.relaxators),
                bounding,
                heuristics,
                new CutLoop(session.settings(), tree, solutions, separation, bounding, heuristics, restarts, progress),
                new Resolver(problem, policy, solutions, nodeLp, bounding, enforcer, brancher, fallback, point),
                new NodePresolve(session, policy, problem, domain, path, solutions, subsolver()),
                restarts,
                children);
    }

    /** The search as the plugin that is now running sees it. */
    @Override
    public Search search() {
        return viewOf(monitor.current());
    }

    /** Tells the plugins that the search is over. */
    @Override
    public void close() {
        domain.events().publish(EventKind.SEARCH_ENDED);
    }

    /** The globally valid cuts in the LP. */
    public List<Row> globalCuts() {
        return relaxation.globalCuts();
    }

    /** The duals of the problem's rows, if the last LP was solved to optimality. */
    public double @Nullable [] duals() {
        return relaxation.duals();
    }

    /** The problem with the current global bounds. */
    @Override
    public Problem.Builder copyProblem() {
        Problem.Builder copy = problem.toBuilder();
        for (int column = 0; column < problem.columnCount(); column++) {
            copy.setBounds(column, domain.globalLower(column), domain.globalUpper(column));
        }
        return copy;
    }

    @Override
    public Locks locks() {
        if (locks == null) {
            locks = Locks.of(problem);
        }
        return locks;
    }

    @Override
    public ImplicationGraph implications() {
        if (implications == null) {
            implications = new ImplicationGraph(problem, domain, tolerances, debugSolution, monitor.meter());
        }
        return implications;
    }

    @Override
    public Probe probe() {
        return new NodeProbe(stage, domain, propagation, relaxation, solutions, learning);
    }

    @Override
    public Subsolver subsolver() {
        return session.subsolvers().apply(start.history());
    }

    @Override
    public Map<Class<?>, Object> shared() {
        return shared;
    }

    private PluginView viewOf(PluginCounters counters) {
        long seed = session.settings().get(Parameters.SEED);
        RandomGenerator random =
                new SplittableRandom((seed * 1_000_003 + counters.name().hashCode()) * 31 + start.restarts());
        return new PluginView(
                problem,
                session.settings(),
                tolerances,
                domain,
                tree,
                relaxation,
                solutions,
                start.history(),
                this,
                counters,
                propagation.newAgenda(counters),
                monitor.effortOf(counters),
                session.messages(),
                random);
    }

    private DebugSolution debugSolution() {
        double[] original = session.debugValues();
        if (original == null) {
            return new DebugSolution(null, () -> false);
        }
        double[] values = start.presolved().project(original);
        double objective = problem.objective(values);
        return new DebugSolution(values, () -> objective + solutions.grid().noise(objective) < solutions.cutoff());
    }

    private void improved() {
        domain.events().publish(EventKind.INCUMBENT);
        progress.report(Progress.Milestone.INCUMBENT);
    }
}
