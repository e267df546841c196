package org.cinch.scaling;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.CheckpointFormat;
import org.cinch.checkpoint.Coordinates;
import org.cinch.checkpoint.Frontier;
import org.cinch.engine.Ending;
import org.cinch.engine.Session;
import org.cinch.fault.Fault;
import org.cinch.history.BranchingHistory;
import org.cinch.history.Gain;
import org.cinch.parallel.WorkOrder;
import org.cinch.parallel.WorkReport;
import org.cinch.parallel.WorkerPool;
import org.cinch.parallel.WorkerState;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Cluster;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.state.BoundChange;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * Workers that hold nothing between rounds. Each order becomes a checkpoint of its own, which a task resumes. What the
 * task leaves comes back; its global bounds don't, since they hold only for its own subproblems.
 */
final class ClusterWorkers implements WorkerPool {
    private static final int PORTION = 2000;

    /** After a round in which no task has got anywhere for lack of memory, the portions are so many times smaller. */
    private static final int SHRINKING = 8;

    /** So many such rounds in a row end the solve. */
    private static final int MOST_STALLS = 4;

    private static final long POLL_MILLISECONDS = 20;

    private final Cluster cluster;
    private final Session session;
    private final CheckpointFormat format;
    private final Problem problem;
    private final Coordinates coordinates;
    private final List<BoundChange> bounds;
    private final BranchingHistory history;
    private int size = 1;
    private int portion = PORTION;
    private int stalls;
    private @Nullable Throwable fault;

    ClusterWorkers(Cluster cluster, Session session, CheckpointFormat format, Problem problem, Checkpoint start) {
        this.cluster = cluster;
        this.session = session;
        this.format = format;
        this.problem = problem;
        coordinates = start.coordinates();
        bounds = start.frontier().bounds();
        history = new BranchingHistory(problem.columnCount());
        history.add(start.frontier().gains());
    }

    /** Executors come and go, so the slots are counted anew. */
    @Override
    public List<WorkerState> states() {
        try {
            size = Math.max(1, cluster.slots());
        } catch (RuntimeException failure) {
            fault = failure;
        }
        return Collections.nCopies(size, WorkerState.nothing(WorkerState.Stage.SHARING, -1));
    }

    @Override
    public int portion() {
        return portion;
    }

    @Override
    public List<WorkReport> exchange(List<WorkOrder> orders) {
        List<byte[]> tasks =
                orders.stream().filter(ClusterWorkers::hasWork).map(this::task).toList();
        Iterator<byte[]> results = (tasks.isEmpty() || fault != null ? List.<byte[]>of() : run(tasks)).iterator();
        List<WorkReport> reports = new ArrayList<>();
        int stalled = 0;
        for (WorkOrder order : orders) {
            WorkReport report =
                    new WorkReport(order.worker, WorkerState.nothing(WorkerState.Stage.SHARING, order.round));
            report.ending = order.stop || fault != null ? Ending.STOPPED : null;
            if (hasWork(order) && results.hasNext()) {
                Task.Outcome outcome = read(results.next());
                fill(report, outcome);
                stalled += isStalled(order, outcome) ? 1 : 0;
            } else {
                report.released.addAll(order.subproblems);
            }
            report.copy = order.wantsCopy ? report.released : null;
            reports.add(report);
        }
        if (!tasks.isEmpty()) {
            adaptToMemory(stalled == tasks.size(), orders, reports);
        }
        session.monitor().meter().heap().measure();
        return reports;
    }

    @Override
    public void conclude() {
        if (fault != null) {
            throw failed(fault);
        }
    }

    /** Whether a task has run out of memory and left its subproblems as they were. */
    private static boolean isStalled(WorkOrder order, Task.Outcome outcome) {
        return outcome.status() == Status.MEMORY_LIMIT
                && Arrays.equals(
                        bounds(order.subproblems),
                        bounds(outcome.rest().frontier().open()));
    }

    private static double[] bounds(List<Subproblem> subproblems) {
        return subproblems.stream().mapToDouble(Subproblem::bound).sorted().toArray();
    }

    /** What a task leaves at its memory limit is assigned again like any other rest, but not in vain for ever. */
    private void adaptToMemory(boolean allStalled, List<WorkOrder> orders, List<WorkReport> reports) {
        int largest = orders.stream()
                .mapToInt(order -> order.subproblems.size())
                .max()
                .orElseThrow();
        portion = allStalled ? Math.max(1, largest / SHRINKING) : Math.min(PORTION, 2 * portion);
        stalls = allStalled ? stalls + 1 : 0;
        if (stalls == MOST_STALLS) {
            session.messages().send(Messages.Level.WARNING, "cluster", () -> "no task has the memory to get anywhere");
            for (WorkReport report : reports) {
                report.ending = Ending.STOPPED;
                report.limit = Status.MEMORY_LIMIT;
            }
        }
    }

    private static boolean hasWork(WorkOrder order) {
        return !order.subproblems.isEmpty();
    }

    private byte[] task(WorkOrder order) {
        Checkpoint part = Checkpoint.of(coordinates, new Frontier(bounds, order.subproblems, history.gains()));
        long work = session.settings().get(Parameters.TASK_WORK);
        return new Task(work, part.with(session.incumbents().pool())).toBytes(format);
    }

    /** The results; none if the solve has to stop first, or the cluster has given up. */
    private List<byte[]> run(List<byte[]> tasks) {
        Future<List<byte[]>> round;
        try {
            round = cluster.start(tasks);
        } catch (RuntimeException failure) {
            return giveUp(failure);
        }
        try {
            return await(round);
        } finally {
            if (!round.isDone()) {
                round.cancel(true);
            }
        }
    }

    private List<byte[]> await(Future<List<byte[]>> round) {
        while (session.monitor().meter().stopReason() == null) {
            try {
                return round.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
            } catch (TimeoutException notYet) {
                // Time to look at the limits again.
            } catch (ExecutionException | CancellationException failure) {
                return giveUp(Objects.requireNonNullElse(failure.getCause(), failure));
            }
        }
        return List.of();
    }

    /** The signal that stops a solve may well take its cluster down too, which is then no fault. */
    private List<byte[]> giveUp(Throwable cause) {
        fault = session.monitor().meter().stopReason() == null ? cause : null;
        return List.of();
    }

    private Task.Outcome read(byte[] result) {
        try {
            return Task.Outcome.read(result, format);
        } catch (IOException damage) {
            throw failed(damage);
        }
    }

    private void fill(WorkReport report, Task.Outcome outcome) {
        report.nodes = outcome.nodes();
        report.work = outcome.work();
        report.lpIterations = outcome.lpIterations();
        Frontier rest = outcome.rest().in(coordinates);
        report.released.addAll(rest.open());
        // A task's pseudocosts include those that it was given, so they count as one more observation.
        rest.gains().forEach(gain -> report.shared.gains.add(new Gain(gain.variable(), gain.side(), gain.mean(), 1)));
        history.add(report.shared.gains);
        double[] solution = outcome.rest().incumbent();
        if (solution != null) {
            report.observations.add(
                    new WorkReport.Observation(milestone(Progress.Milestone.INCUMBENT, "cluster"), solution));
        }
        report.observations.add(new WorkReport.Observation(milestone(Progress.Milestone.TASK, ""), null));
        if (outcome.status() == Status.UNBOUNDED) {
            report.ending = Ending.UNBOUNDED_IF_FEASIBLE;
        }
    }

    /** The coordinator fills in the totals. */
    private Progress milestone(Progress.Milestone milestone, String source) {
        Progress.Place nowhere = new Progress.Place(0, -1, Double.NEGATIVE_INFINITY);
        int rows = problem.rows().size();
        return new Progress(
                milestone, source, 0, 0, 0, 0, 0, nowhere, problem.columnCount(), rows, 0, 0, 0, 0, Map.of());
    }

    private static RuntimeException failed(Throwable cause) {
        return Fault.of("the cluster", new IllegalStateException(cause.getMessage(), cause));
    }
}
