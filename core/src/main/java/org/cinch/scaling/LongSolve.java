package org.cinch.scaling;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.CheckpointFile;
import org.cinch.checkpoint.CheckpointFormat;
import org.cinch.checkpoint.CheckpointMapping;
import org.cinch.checkpoint.Frontier;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.pipeline.Pipeline;
import org.cinch.plugin.Cluster;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/** A solve whose trees are searched by a {@link Coordinator}: for threads, a checkpoint, a cluster, or as its task. */
public final class LongSolve {
    private final Model model;
    private final Problem problem;
    private final Session session;
    private final Pipeline pipeline;
    private @Nullable CheckpointFormat format;

    /** Takes a model with its problem, and a pipeline for that which has not run. */
    public LongSolve(Model model, Problem problem, Session session, Pipeline pipeline) {
        this.model = model;
        this.problem = problem;
        this.session = session;
        this.pipeline = pipeline;
    }

    /**
     * Solves the problem, keeping its state in a file, going on from one and using a cluster, if they are given.
     *
     * @param starts offers the user's start points, once the files have been found in order
     * @return as {@link Pipeline#run()}
     * @throws UncheckedIOException if a file is refused
     */
    public @Nullable Status run(
            @Nullable Path checkpoint, @Nullable Path resume, @Nullable Cluster given, Runnable starts) {
        Path named = resume == null ? checkpoint : resume;
        CheckpointFile file = checkpoint == null ? null : new CheckpointFile(checkpoint, format());
        Checkpoint start = Checkpoint.of(problem, Frontier.whole());
        try {
            if (problem.isModifiable() && named != null) {
                throw new CheckpointFile(named, format()).refusal("a checkpoint can't hold generated columns");
            }
            if (resume != null) {
                start = new CheckpointFile(resume, format()).read();
                resume(start, resume.toString());
            }
            if (file != null) {
                file.requireFree(resume);
                file.write(start);
            }
        } catch (IOException refused) {
            throw new UncheckedIOException(refused.getMessage(), refused);
        }
        starts.run();
        boolean shares = mayShare(given != null);
        Cluster cluster = shares ? given : null;
        int threads = shares ? session.settings().get(Parameters.THREADS) : 1;
        if (threads == 1 && cluster == null && named == null) {
            return pipeline.run();
        }
        ParallelSearch.Handover handover = cluster == null
                ? null
                : new ParallelSearch.Handover(
                        session.settings().get(Parameters.TASK_WORK),
                        cluster.slots(),
                        rest -> new ClusterWorkers(cluster, session, format(), problem, rest));
        return run(new Checkpointer(session, file, new CheckpointMapping(problem, start)), threads, handover);
    }

    /** Works on a cluster's task. Returns its result, or null if numerical trouble has left it undecided. */
    public byte @Nullable [] solveTask(byte[] bytes) {
        Task task;
        try {
            task = Task.read(bytes, format());
            resume(task.checkpoint(), "a task");
        } catch (IOException refused) {
            throw new UncheckedIOException(refused.getMessage(), refused);
        }
        Checkpointer checkpointer = new Checkpointer(session, null, new CheckpointMapping(problem, task.checkpoint()));
        int threads = mayShare(false) ? session.settings().get(Parameters.THREADS) : 1;
        Status status;
        try {
            status = run(checkpointer, threads, new ParallelSearch.Handover(task.work(), 0, null));
        } catch (OutOfMemoryError full) {
            // The tree is garbage now, and the checkpointer still has the subproblems as they came.
            status = Status.MEMORY_LIMIT;
        }
        if (status == null) {
            return null;
        }
        SolveMonitor monitor = session.monitor();
        return new Task.Outcome(
                        status, monitor.nodes(), monitor.work(), monitor.meter().lpIterations(), checkpointer.latest())
                .toBytes(format());
    }

    private @Nullable Status run(Checkpointer checkpointer, int threads, ParallelSearch.@Nullable Handover handover) {
        pipeline.searchWith((current, search) -> new ParallelSearch(checkpointer, threads, handover, current, search));
        try {
            Status status = pipeline.run();
            if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
                checkpointer.update(Checkpoint.of(problem, Frontier.empty()));
            }
            return status;
        } finally {
            checkpointer.save();
        }
    }

    /** The frontier is only what could beat the incumbent, so it is worth nothing without that. */
    private void resume(Checkpoint checkpoint, String name) throws InputException {
        double[] incumbent = checkpoint.incumbent();
        if (incumbent != null && !session.incumbents().offer(incumbent.clone())) {
            throw new InputException(new Diagnostic(name, 0, "its best solution does not satisfy this model"));
        }
        new CheckpointMapping(problem, checkpoint).prepare(pipeline);
    }

    /** Whether several searches can be at work at once. If that was asked for and they can't, it says why. */
    private boolean mayShare(boolean hasCluster) {
        Optional<String> obstacle = problem.isModifiable()
                ? Optional.of("generated columns can't be shared")
                : session.catalog()
                        .singleThreaded(session.settings())
                        .map(plugin -> plugin.kind() + " '" + plugin.name() + "' can't be copied");
        if (obstacle.isPresent() && (hasCluster || session.settings().get(Parameters.THREADS) > 1)) {
            session.messages().send(Messages.Level.WARNING, "tree", () -> obstacle.get() + ", so one thread is used");
        }
        return obstacle.isEmpty();
    }

    private CheckpointFormat format() {
        if (format == null) {
            format = new CheckpointFormat(model, session.settings().tolerances());
        }
        return format;
    }
}
