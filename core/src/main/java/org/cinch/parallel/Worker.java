package org.cinch.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Ending;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.engine.SharedTree;
import org.cinch.engine.Start;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search, with its own domain, LP and plugins. Orders come at any moment. What they bring waits for one at
 * which the search can take it: knowledge for the end of a conflict analysis, a round of cuts at the root or a node,
 * and subproblems for the end of a node.
 */
abstract class Worker implements Runnable {
    /** The longest conflicts that two threads and many threads share. Those of many would crowd out a thread's own. */
    private static final int LONGEST_BETWEEN_TWO = 30;

    private static final int LONGEST_AMONG_MANY = 4;

    final WorkerChannel channel;
    final Session session;
    final Start start;

    /** The orders whose subproblems have not been taken, or whose questions have not been answered. */
    final Queue<WorkOrder> unread = new ArrayDeque<>();

    WorkerState.Stage stage;

    /** How many subproblems have been asked for. */
    int owed;

    private final boolean handsBack;
    private final int longestShared;
    private @Nullable SharedInformation news;
    private double @Nullable [] incumbent;
    private long acknowledged = -1;
    private @Nullable SharedTree tree;
    private @Nullable Throwable fault;

    Worker(int index, WorkerState first, Session parent, Start start, boolean handsBack) {
        this.start = start;
        this.handsBack = handsBack;
        stage = first.stage();
        int threads = parent.settings().get(Parameters.THREADS);
        longestShared = Math.max(LONGEST_AMONG_MANY, 2 * LONGEST_BETWEEN_TWO / threads);
        SolveMonitor monitor = parent.monitor().fork(index);
        channel = new WorkerChannel(index, first, monitor.meter(), parent.settings(), this::receive);
        monitor.meter().stopWhen(this::poll);
        session = new Session(
                parent.catalog(),
                // No worker can judge the gap.
                parent.settings().with(Parameters.GAP_LIMIT, 0.0).with(Parameters.ABSOLUTE_GAP_LIMIT, 0.0),
                monitor,
                parent.incumbents().fork(),
                this::observe,
                parent.messages().deferred(message -> channel.draft().messages.add(message)),
                Pipeline.subsolvers(parent.catalog(), monitor.meter(), 0),
                parent.debugValues());
    }

    /** Searches, and says why that has ended. */
    abstract Ending search();

    /** Whether its open nodes are part of the common tree, and not of a tree of its own. */
    abstract boolean holdsCommonTree();

    /** Whether it may give up nodes yet. */
    boolean mayRelease() {
        return stage == WorkerState.Stage.SHARING;
    }

    /** Runs the rounds that are due, and returns whether the current search has to stop. */
    boolean poll() {
        return channel.synchronize();
    }

    @Override
    public final void run() {
        Ending ending = Ending.STOPPED;
        start.history()
                .share(
                        gain -> channel.draft().shared.gains.add(gain),
                        trial -> channel.draft().shared.trials.add(trial));
        try {
            ending = search();
            conclude();
        } catch (RuntimeException thrown) {
            fault = session.monitor().blame(thrown);
        } catch (Error thrown) {
            // If the heap is full, this makes room for the last report.
            tree = null;
            fault = thrown;
        }
        start.history().share(null, null);
        channel.draft().ending = ending;
        channel.post();
    }

    /** What has ended it, if that was an exception or an error. */
    final @Nullable Throwable fault() {
        return fault;
    }

    /** The search that was loaded last. */
    final SharedTree tree() {
        return Objects.requireNonNull(tree);
    }

    /** Loads a search, which takes the place of an earlier one. */
    final SharedTree load(Settings settings) {
        tree = null;
        SharedTree own = Kernel.load(session.with(settings), start).sharedTree();
        own.shareConflicts(this::share, this::takeNews);
        tree = own;
        return own;
    }

    /** Processes nodes, or waits for some, until the search ends. */
    final Ending processNodes(SharedTree own) {
        Ending ending = null;
        while (ending == null) {
            takeNews();
            executeOrders();
            release(1);
            updateState();
            if (own.isFailedGlobally()) {
                return Ending.EXHAUSTED;
            } else if (poll()) {
                return Ending.STOPPED;
            } else if (own.openCount() > 0) {
                ending = own.search().selectNode() ? own.processNode() : null;
            } else {
                ending = awaitNodes(own);
            }
        }
        return ending;
    }

    /** Waits for a round, with no open node. Returns why the search ends instead, if it does. */
    @Nullable
    Ending awaitNodes(SharedTree own) {
        channel.skipRound();
        return null;
    }

    /** Keeps what an order brings. A request for nodes does not wait for the end of the current one. */
    void receive(WorkOrder order) {
        news = news == null ? new SharedInformation() : news;
        news.add(order.shared);
        incumbent = order.incumbent == null ? incumbent : order.incumbent;
        owed = Math.max(owed, order.release);
        unread.add(order);
        if (stage == WorkerState.Stage.READY) {
            executeOrders();
            updateState();
        }
        release(0);
    }

    /** The incumbent comes first, since the rest may hold only for better solutions. */
    final void takeNews() {
        SharedInformation taken = news;
        if (taken == null || tree == null) {
            return;
        }
        news = null;
        takeIncumbent();
        tree.addGlobalBounds(taken.bounds);
        tree.addConflicts(taken.conflicts);
        taken.conflicts.forEach(start.history()::recordConflict);
        tree.addGrowth(taken.growth);
        start.history().addTrials(taken.trials);
        start.history().add(taken.gains);
        channel.draft().shared.bounds.addAll(tree.takeGlobalBounds());
    }

    private void takeIncumbent() {
        double[] latest = incumbent;
        incumbent = null;
        if (latest != null) {
            tree().addSolution(latest);
        }
    }

    /** Stops at subproblems that it is not ready for. */
    private void executeOrders() {
        WorkReport report = channel.draft();
        boolean isSharing = stage == WorkerState.Stage.SHARING;
        while (!unread.isEmpty() && (isSharing || unread.element().subproblems.isEmpty())) {
            WorkOrder order = unread.remove();
            if (!order.subproblems.isEmpty()) {
                tree().addSubproblems(order.subproblems);
            }
            if (order.wantsCopy) {
                report.copy = new ArrayList<>(report.released);
                report.copy.addAll(holdsCommonTree() ? tree().describe() : List.of());
            }
            acknowledged = order.round;
        }
    }

    private void release(int kept) {
        if (owed > 0 && mayRelease()) {
            channel.draft().released.addAll(tree().release(owed, kept));
            owed = 0;
        }
    }

    /** Asking for the limit can end a round, so that comes before the last report is filled in. */
    private void conclude() {
        Status limit = tree == null ? null : tree.search().limit();
        channel.draft().limit = limit;
        updateState();
        if (handsBack && holdsCommonTree()) {
            channel.draft().released.addAll(tree().describe());
        }
    }

    /** Brings the report up to date, between two nodes. */
    void updateState() {
        channel.draft().state = holdsCommonTree()
                ? new WorkerState(stage, tree().openCount(), tree().bound(), tree().isPortable(), acknowledged)
                : WorkerState.nothing(stage, acknowledged);
    }

    private void share(List<BoundChange> conflict) {
        if (conflict.size() <= longestShared) {
            channel.draft().shared.conflicts.add(conflict);
        }
    }

    /** Passes on solutions, and the milestones of the common tree. */
    private void observe(Progress at) {
        WorkReport report = channel.draft();
        if (at.milestone() == Progress.Milestone.INCUMBENT) {
            report.observations.add(
                    new WorkReport.Observation(at, session.incumbents().pool().values(0)));
        } else if (stage != WorkerState.Stage.READY) {
            report.nodes += at.milestone() == Progress.Milestone.NODE ? 1 : 0;
            report.observations.add(new WorkReport.Observation(at, null));
        }
        if (at.milestone() == Progress.Milestone.ROOT_LP) {
            takeNews();
        }
    }
}
