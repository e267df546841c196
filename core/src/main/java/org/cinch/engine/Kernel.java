package org.cinch.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cinch.clique.ImplicationGraph;
import org.cinch.cut.SeparationRecord;
import org.cinch.cut.SeparationStorage;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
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

/**
 * Assembles one search: first its data structures, then the plugins, then the steps of the solving loop. Each of those
 * is handed what it uses, and none reaches back into this class.
 */
public final class Kernel implements Workbench {
    private final Session session;
    private final Start start;
    private final Problem problem;
    private final TrustPolicy policy;

    private final SolveMonitor monitor;

    private final TrailedDomain domain;
    private final Propagation propagation;
    private final Stage stage;
    private final ActivePath path;
    private final SolutionStore solutions;
    private final SeparationStorage cuts;
    private final TreeView tree;
    private final LazyRelaxation relaxation;
    private final NodeLp nodeLp;
    private final Learning learning;
    private final ProgressReporter progress;
    private final PluginLoader loader;
    private final ActivePlugins plugins = new ActivePlugins();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final NodeQueue queue = new NodeQueue();
    private final Lazy<Locks> locks;
    private final Lazy<ImplicationGraph> implications;
    private final Subsolver subsolver;
    private final List<String> treeStrategies;

    private Kernel(Session session, Start start) {
        this.session = session;
        this.start = start;
        problem = start.presolved().problem();
        policy = session.policyFor(problem);
        monitor = session.monitor();

        domain = new TrailedDomain(problem, session.settings().tolerances(), monitor, debugSolution());
        propagation = new Propagation(domain, monitor);
        stage = new Stage(propagation);
        path = new ActivePath(domain, propagation, start.bound());
        solutions = new SolutionStore(
                start.presolved(), policy.grid(), session.incumbents(), monitor, plugins::check, this::improved);
        cuts = new SeparationStorage(domain, monitor, policy.allows(Technique.CUT_CLEANING));
        tree = new TreeView(path, domain.events(), queue, solutions, monitor, start.restarts());
        relaxation = new LazyRelaxation(session, start, policy, stage, domain, path, cuts);
        learning = new Learning(session, start.history(), domain, relaxation, solutions, plugins.conflictHandlers);
        nodeLp = policy.allows(Technique.PRICING)
                ? new PriceLoop(session, domain, path, relaxation, solutions, plugins.pricers)
                : relaxation;
        progress = new ProgressReporter(session, problem, tree, relaxation, learning, plugins.displayColumns);
        locks = new Lazy<>(() -> Locks.of(problem));
        implications = new Lazy<>(() -> new ImplicationGraph(domain, monitor.meter()));
        subsolver = session.subsolvers().apply(start.history());
        loader = new PluginLoader(problem, session, policy, propagation, plugins, this::viewOf);
        treeStrategies = loader.treeStrategies();
        loader.loadHandlers();
    }

    /** Loads a problem for a search. */
    public static Kernel load(Session session, Start start) {
        Kernel kernel = new Kernel(session, start);
        kernel.loader.loadOthers();
        kernel.stage.set(Stage.Kind.SOLVING);
        return kernel;
    }

    /** Loads a problem with its handlers alone, for experiments at the root. */
    public static Workbench workbench(Session session, Problem problem) {
        Kernel kernel = new Kernel(session, Start.of(problem));
        kernel.stage.set(Stage.Kind.SOLVING);
        return kernel;
    }

    /** The solving loop for a whole tree. */
    public BranchAndBound branchAndBound() {
        loader.loadSelector(queue);
        tree.recordBound();
        RestartPolicy restarts = new RestartPolicy(domain, tree, monitor, start.mayRestart());
        return new BranchAndBound(
                domain,
                path,
                tree,
                queue,
                relaxation,
                solutions,
                nodeSolver(restarts),
                restarts,
                new Limits(session),
                monitor.meter().heap(),
                progress,
                session.messages());
    }

    /** The solving loop for one thread's part of a tree. */
    public SharedTree sharedTree() {
        return new SharedTree(branchAndBound(), learning, cuts);
    }

    private NodeSolver nodeSolver(RestartPolicy restarts) {
        PseudoSolution pseudo = new PseudoSolution(domain, monitor.meter());
        ScopeBounds localBounds = new ScopeBounds(problem, domain, domain.tolerances(), Reason.UNEXPLAINED);
        NodePropagation propagator = new NodePropagation(
                policy, domain, path, propagation, localBounds, learning, start.history(), plugins.propagators);
        Bounding bounding = new Bounding(
                policy, path, relaxation, nodeLp, pseudo, solutions, propagator, learning, start.history());
        Heuristics heuristics = new Heuristics(domain, path, solutions, stage, monitor, plugins.heuristics);
        CutRound cutRound = new CutRound(domain, tree, relaxation, cuts, monitor, plugins.separators);
        SeparationRecord treeRecord = new SeparationRecord();
        int nodeRounds = session.settings().get(Parameters.NODE_CUT_ROUNDS);
        RootCutLoop rootCuts = new RootCutLoop(
                session.settings(),
                tree,
                relaxation,
                cutRound,
                treeRecord,
                solutions,
                monitor,
                bounding,
                heuristics,
                restarts,
                progress);
        // A propagator that narrows a child, or relies on its deferring, may rightly cut off the debug solution.
        Brancher brancher = new Brancher(
                domain,
                path,
                relaxation,
                start.history(),
                stage,
                monitor,
                session.debugValues() == null ? plugins.propagators : List.of(),
                plugins.branchingRules);
        Enforcer enforcer = new Enforcer(domain, path, relaxation, cuts, monitor, brancher, plugins.handlers);
        FallbackBranching fallback = new FallbackBranching(domain, brancher, monitor.meter());

        return new NodeSolver(
                path,
                monitor,
                propagator,
                new Relaxators(path, solutions, domain.debugSolution(), monitor, propagator, plugins.relaxators),
                bounding,
                heuristics,
                rootCuts,
                new NodeCutLoop(nodeRounds, tree, cutRound, treeRecord, solutions, monitor, bounding),
                new NodeDecider(
                        Locks.ofConstraints(problem),
                        policy,
                        domain,
                        relaxation,
                        solutions,
                        nodeLp,
                        bounding,
                        enforcer,
                        brancher,
                        fallback,
                        pseudo),
                new NodePresolve(session, policy, domain, path, solutions, subsolver),
                restarts,
                brancher,
                queue);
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

    private PluginView viewOf(PluginCounters counters) {
        long seed = session.settings().get(Parameters.SEED);
        RandomGenerator random =
                new SplittableRandom((seed * 1_000_003 + counters.name().hashCode()) * 31 + start.restarts());
        return new PluginView(
                problem,
                session.settings(),
                domain.tolerances(),
                domain,
                domain.events(),
                domain.reversibles(),
                tree,
                treeStrategies,
                relaxation,
                solutions,
                start.history(),
                subsolver,
                locks,
                implications,
                () -> new NodeProbe(stage, domain, propagation, relaxation, solutions, learning),
                shared,
                counters,
                propagation.newAgenda(counters),
                session.messages().from(counters.name()),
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
