package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.checkpoint.Frontier;
import org.cinch.effort.Meter;
import org.cinch.engine.Ending;
import org.cinch.engine.Limits;
import org.cinch.engine.Session;
import org.cinch.history.BranchingHistory;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.solution.ObjectiveGrid;
import org.cinch.state.BoundChange;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link WorkerPool} in rounds: it passes on what each worker has learned, moves subproblems, heeds the limits,
 * and decides when the search is over. Unless a clock or the heap ends it, all that follows from the reports alone. It
 * runs on the thread that called the solver, and so does every callback.
 */
public final class Coordinator {
    private final Session session;
    private final WorkerPool workerPool;
    private final ObjectiveGrid grid;
    private final List<WorkerProxy> proxies = new ArrayList<>();
    private final LoadBalancer balancer;
    private final Limits limits;
    private final BranchingHistory history;
    private final List<BoundChange> globalBounds;
    private double proved;
    private long treeWork;
    private long treeNodes;
    private boolean wantsSnapshot;
    private @Nullable FrontierSnapshot snapshot;
    private @Nullable Ending ending;
    private @Nullable Status limit;

    /** Takes over a frontier of a problem, which is all of the tree that the workers do not hold. */
    public Coordinator(Session session, Problem problem, WorkerPool workerPool, Frontier start) {
        this.session = session;
        this.workerPool = workerPool;
        grid = session.policyFor(problem).grid();
        updateProxies();
        balancer = new LoadBalancer(proxies);
        balancer.pool().addAll(start.open());
        limits = new Limits(session);
        history = new BranchingHistory(problem.columnCount());
        history.add(start.gains());
        globalBounds = new ArrayList<>(start.bounds());
        proved = leastBound();
    }

    /** Runs a round, and returns false once all workers have ended. */
    public boolean round() {
        if (ending == null) {
            checkTermination();
        }
        if (ending == null) {
            updateProxies();
            balancer.plan(cutoff(), workerPool.portion());
            if (wantsSnapshot && snapshot == null) {
                snapshot = new FrontierSnapshot(balancer.pool(), proxies);
            }
        }
        List<WorkOrder> orders = new ArrayList<>();
        for (WorkerProxy proxy : proxies) {
            if (!proxy.hasEnded()) {
                proxy.next.stop = ending != null;
                orders.add(proxy.send());
            }
        }
        workerPool.exchange(orders).forEach(this::receive);
        return !proxies.stream().allMatch(WorkerProxy::hasEnded);
    }

    /** Has the workers end as if at a limit. Returns false if the search is ending anyway. */
    public boolean pause() {
        boolean wasRunning = ending == null;
        end(Ending.STOPPED, Status.INTERRUPTED);
        return wasRunning;
    }

    /** Why the search has ended. The workers may have finished the tree while the order to stop was on its way. */
    public Ending ending() {
        return ending == null || isExhausted() ? Ending.EXHAUSTED : ending;
    }

    public @Nullable Status limit() {
        return limit;
    }

    /** The bound that has been proved. */
    public double bound() {
        return Math.min(grid.roundUp(proved), session.incumbents().best());
    }

    /** Whether the leader has finished the root. */
    public boolean isPastRoot() {
        return proxies.get(0).isPastRoot();
    }

    /** Whether the tree could go elsewhere in so many pieces, after so much work on it and at least one node. */
    public boolean isRampedUp(long work, int pieces) {
        return treeWork >= work && treeNodes > 0 && openCount() >= pieces && isPortable();
    }

    /** Whether subproblems can describe every node so far. */
    public boolean isPortable() {
        return proxies.stream().allMatch(proxy -> proxy.state().portable());
    }

    /** Asks for the frontier of a search that is past its root. The answer comes some rounds later, to a later call. */
    public @Nullable Frontier snapshot() {
        FrontierSnapshot taken = snapshot;
        wantsSnapshot = taken == null || !taken.isComplete();
        if (taken == null || wantsSnapshot) {
            return null;
        }
        snapshot = null;
        return frontier(taken.open());
    }

    /** The frontier, once all workers have ended and released what they held. */
    public Frontier finalFrontier() {
        List<Subproblem> open = new ArrayList<>(balancer.pool());
        proxies.forEach(proxy -> open.addAll(proxy.incoming()));
        return frontier(open);
    }

    private Frontier frontier(List<Subproblem> open) {
        double cutoff = cutoff();
        return new Frontier(
                List.copyOf(globalBounds),
                open.stream().filter(subproblem -> subproblem.bound() <= cutoff).toList(),
                history.gains());
    }

    private void updateProxies() {
        List<WorkerState> states = workerPool.states();
        while (proxies.size() < states.size()) {
            proxies.add(new WorkerProxy(proxies.size(), states.get(proxies.size())));
        }
        proxies.subList(states.size(), proxies.size()).clear();
    }

    private void checkTermination() {
        Status reached = limits.reached(bound());
        if (isExhausted()) {
            end(Ending.EXHAUSTED, null);
        } else if (openCount() == 0) {
            end(Ending.UNDECIDED, null);
        } else if (reached != null) {
            end(Ending.STOPPED, reached);
        }
    }

    private void receive(WorkReport report) {
        WorkerProxy proxy = proxies.get(report.worker);
        if (proxy.state().stage() == WorkerState.Stage.SHARING) {
            treeWork += report.work;
            treeNodes += report.nodes;
        }
        report.messages.forEach(Runnable::run);
        relayObservations(report, !proxy.isPastRoot() && proxy.open() > 0 && report.released.isEmpty());
        session.monitor().countNodes(report.nodes);
        session.monitor().meter().charge(report.work);
        session.monitor().meter().countIterations(report.lpIterations);
        broadcast(report.shared, proxy);
        balancer.pool().addAll(report.released);
        if (snapshot != null) {
            snapshot.receive(report);
        }
        proxy.receive(report);
        proved = report.ending == Ending.EXHAUSTED ? Double.POSITIVE_INFINITY : Math.max(proved, leastBound());
        if (report.ending != null) {
            // A worker that is halted from outside does not know why.
            Status reached = limits.reached(bound());
            end(report.ending, reached == null ? report.limit : reached);
        }
    }

    /** While the leader has the root, its own bound is that of the search. */
    private void relayObservations(WorkReport report, boolean holdsAll) {
        long nodes = session.monitor().nodes();
        for (WorkReport.Observation observation : report.observations) {
            double[] solution = observation.solution();
            if (solution == null || improves(solution)) {
                Progress seen = observation.progress();
                proved = holdsAll ? Math.max(proved, seen.bound()) : proved;
                nodes += switch (seen.milestone()) {
                    case NODE -> 1;
                    case TASK -> report.nodes;
                    default -> 0;
                };
                notifyObserver(report, seen, nodes, holdsAll ? seen.openNodes() : openCount());
            }
        }
    }

    /** Shows a worker's milestone with the totals of the whole search, before the report's effort is added to them. */
    private void notifyObserver(WorkReport report, Progress seen, long nodes, int open) {
        Consumer<Progress> observer = session.observer();
        if (observer != null) {
            Meter meter = session.monitor().meter();
            Progress.Place place = seen.place();
            observer.accept(new Progress(
                    seen.milestone(),
                    seen.source(),
                    meter.seconds(),
                    nodes,
                    open,
                    meter.lpIterations() + report.lpIterations,
                    seen.depth(),
                    new Progress.Place(unique(place.number(), report), unique(place.parent(), report), place.bound()),
                    seen.columns(),
                    seen.rows(),
                    seen.cuts(),
                    seen.conflicts(),
                    bound(),
                    session.incumbents().best(),
                    seen.display()));
        }
    }

    /** Each worker counts its nodes from 0. */
    private long unique(long node, WorkReport report) {
        return node < 0 ? node : node * proxies.size() + report.worker;
    }

    private boolean improves(double[] solution) {
        if (!session.incumbents().improves(solution)) {
            return false;
        }
        proxies.forEach(proxy -> proxy.next.incumbent = solution);
        return true;
    }

    private void broadcast(SharedInformation shared, WorkerProxy source) {
        globalBounds.addAll(shared.bounds);
        history.add(shared.gains);
        for (WorkerProxy proxy : proxies) {
            if (!proxy.equals(source)) {
                proxy.next.shared.add(shared);
            }
        }
    }

    /** The first reason to end stands. */
    private void end(Ending reason, @Nullable Status reached) {
        if (ending == null) {
            ending = reason;
            limit = reached;
        }
    }

    private boolean isExhausted() {
        return proved == Double.POSITIVE_INFINITY || proved > cutoff();
    }

    private double cutoff() {
        return grid.cutoff(session.incumbents().best());
    }

    private double leastBound() {
        Subproblem best = balancer.pool().peek();
        double bound = best == null ? Double.POSITIVE_INFINITY : best.bound();
        return proxies.stream().mapToDouble(WorkerProxy::bound).reduce(bound, Math::min);
    }

    private int openCount() {
        return balancer.pool().size()
                + proxies.stream().mapToInt(WorkerProxy::open).sum();
    }
}
