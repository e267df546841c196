package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Ending;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.engine.SharedTree;
import org.cinch.engine.Start;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.result.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search, with its own domain, LP and plugins. All solve the root. The leader's is the one that would be
 * solved without threads, and begins the common tree. A helper has another seed and cuts less, so it soon gets to its
 * heuristics and to a tree of its own, which it drops when its first subproblems arrive.
 */
final class Worker implements Runnable {
    private static final int HELPER_CUT_ROUNDS = 10;

    final WorkerChannel channel;
    final Session session;
    private final int index;
    private final boolean resumes;
    private final boolean handsBack;
    private final Start start;
    private WorkerState.Stage stage = WorkerState.Stage.ROOT;
    private long acknowledged = -1;
    private @Nullable SharedTree tree;
    private @Nullable Throwable fault;

    Worker(int index, boolean resumes, boolean handsBack, Session parent, Start start) {
        this.index = index;
        this.resumes = resumes;
        this.handsBack = handsBack;
        this.start = index == 0
                ? start
                : new Start(
                        start.presolved(),
                        start.history().copy(),
                        start.cuts(),
                        start.bound(),
                        start.restarts(),
                        false);
        SolveMonitor monitor = parent.monitor().fork();
        WorkerState first = beginsTree()
                ? new WorkerState(stage, 1, start.bound(), true, acknowledged)
                : WorkerState.nothing(stage, acknowledged);
        channel = new WorkerChannel(index, first, monitor.meter(), parent.settings());
        monitor.meter().stopWhen(channel::synchronize);
        session = new Session(
                parent.catalog(),
                settings(parent.settings()),
                monitor,
                parent.incumbents().fork(),
                this::observe,
                parent.messages().deferred(message -> channel.draft().messages.add(message)),
                Pipeline.subsolvers(parent.catalog(), monitor.meter(), 0),
                parent.debugValues());
    }

    @Override
    public void run() {
        Ending ending = Ending.STOPPED;
        try {
            ending = search();
        } catch (RuntimeException thrown) {
            fault = session.monitor().blame(thrown);
        } catch (Error thrown) {
            // If the heap is full, this makes room for the last report.
            tree = null;
            fault = thrown;
        }
        start.history().onGain(null);
        channel.draft().ending = ending;
        channel.post();
    }

    /** What has ended it, if that was an exception or an error. */
    @Nullable
    Throwable fault() {
        return fault;
    }

    BranchAndBound searchLoop() {
        return Objects.requireNonNull(tree).search();
    }

    private Ending search() {
        start.history().onGain(gain -> channel.draft().shared.gains.add(gain));
        SharedTree own = Kernel.load(session, start).sharedTree();
        tree = own;
        Ending ending = own.search().run(() -> loop(own));
        updateState(own);
        if (handsBack && holdsCommonTree()) {
            channel.draft().released.addAll(own.describe());
        }
        channel.draft().limit = own.search().limit();
        return ending;
    }

    private Ending loop(SharedTree own) {
        Ending ending = own.processRoot();
        if (ending != null || own.bound() == Double.POSITIVE_INFINITY) {
            return ending == null ? Ending.EXHAUSTED : ending;
        }
        leaveRoot(own);
        while (ending == null) {
            executeOrders(own);
            updateState(own);
            if (own.isFailedGlobally() || (isRacing() && own.bound() == Double.POSITIVE_INFINITY)) {
                return Ending.EXHAUSTED;
            } else if (channel.synchronize()) {
                return Ending.STOPPED;
            } else if (own.openCount() == 0) {
                channel.skipRound();
            } else if (own.search().selectNode()) {
                ending = own.processNode();
                // A restart would throw away all that the checkpoint has saved.
                ending = ending == Ending.RESTART && resumes ? null : ending;
            }
        }
        return ending;
    }

    private void leaveRoot(SharedTree own) {
        stage = beginsTree() ? WorkerState.Stage.SHARING : WorkerState.Stage.READY;
        if (index == 0) {
            channel.draft().shared.cuts.addAll(own.search().globalCuts());
            if (resumes) {
                own.clear();
            }
        }
    }

    private void executeOrders(SharedTree own) {
        if (channel.unread.isEmpty()) {
            return;
        }
        takeIncumbent(own);
        WorkReport report = channel.draft();
        for (WorkOrder order = channel.unread.poll(); order != null; order = channel.unread.poll()) {
            for (SharedInformation shared : order.shared) {
                own.addGlobalBounds(shared.bounds);
                own.addCuts(shared.cuts);
                start.history().add(shared.gains);
            }
            if (!order.subproblems.isEmpty()) {
                if (stage != WorkerState.Stage.SHARING) {
                    own.clear();
                    stage = WorkerState.Stage.SHARING;
                }
                own.addSubproblems(order.subproblems);
            }
            if (order.release > 0) {
                report.released.addAll(own.release(order.release));
            }
            if (order.wantsCopy) {
                report.copy = new ArrayList<>(report.released);
                report.copy.addAll(holdsCommonTree() ? own.describe() : List.of());
            }
            acknowledged = order.round;
        }
        report.shared.bounds.addAll(own.takeGlobalBounds());
    }

    private void takeIncumbent(SharedTree own) {
        double[] latest = null;
        for (WorkOrder order : channel.unread) {
            latest = order.incumbent == null ? latest : order.incumbent;
            order.incumbent = null;
        }
        if (latest != null) {
            own.addSolution(latest);
        }
    }

    private void updateState(SharedTree own) {
        channel.draft().state = holdsCommonTree()
                ? new WorkerState(stage, own.openCount(), own.bound(), own.isPortable(), acknowledged)
                : WorkerState.nothing(stage, acknowledged);
    }

    /** Passes on solutions, and the milestones of the common tree. */
    private void observe(Progress at) {
        WorkReport report = channel.draft();
        if (at.milestone() == Progress.Milestone.INCUMBENT) {
            report.observations.add(
                    new WorkReport.Observation(at, session.incumbents().pool().values(0)));
        } else if (index == 0 || stage == WorkerState.Stage.SHARING) {
            report.nodes += at.milestone() == Progress.Milestone.NODE ? 1 : 0;
            report.observations.add(new WorkReport.Observation(at, null));
        }
        if (at.milestone() == Progress.Milestone.ROOT_LP && tree != null) {
            takeIncumbent(tree);
        }
    }

    private boolean beginsTree() {
        return index == 0 && !resumes;
    }

    private boolean holdsCommonTree() {
        return beginsTree() || stage == WorkerState.Stage.SHARING;
    }

    private boolean isRacing() {
        return index > 0 && stage == WorkerState.Stage.READY;
    }

    /** No worker can judge the gap, and a helper's own tree does not count against the limit on nodes. */
    private Settings settings(Settings given) {
        Settings own = given.with(Parameters.GAP_LIMIT, 0.0).with(Parameters.ABSOLUTE_GAP_LIMIT, 0.0);
        return index == 0
                ? own
                : own.with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                        .with(Parameters.SEED, given.get(Parameters.SEED) ^ ((long) index << Integer.SIZE))
                        .with(
                                Parameters.ROOT_CUT_ROUNDS,
                                Math.min(HELPER_CUT_ROUNDS, given.get(Parameters.ROOT_CUT_ROUNDS)));
    }
}
