package org.cinch.scaling;

import java.util.List;
import java.util.function.Function;
import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.CheckpointMapping;
import org.cinch.checkpoint.Frontier;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Ending;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.engine.TreeSearch;
import org.cinch.parallel.Coordinator;
import org.cinch.parallel.ThreadWorkers;
import org.cinch.parallel.WorkerPool;
import org.cinch.parameter.Parameters;
import org.cinch.postsolve.Presolved;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/** The search of one tree: by threads and, after the ramp-up, by a cluster. Checkpoints are taken on the way. */
final class ParallelSearch implements TreeSearch {
    private final Setup setup;
    private final Session session;
    private final Presolved presolved;
    private final ThreadWorkers threads;
    private Coordinator coordinator;
    private boolean paused;
    private boolean warned;

    /**
     * What all searches of a solve share.
     *
     * @param original the problem that the solve was given
     * @param mapping the way from and to checkpoints
     * @param checkpointer where those go
     * @param threads the number of threads
     * @param handover when the threads give the tree away; null if they never do
     */
    record Setup(
            Problem original,
            CheckpointMapping mapping,
            Checkpointer checkpointer,
            int threads,
            @Nullable Handover handover) {}

    /**
     * When the threads give the tree away, and to whom.
     *
     * @param work the least work that they spend on it
     * @param pieces the fewest subproblems that they leave
     * @param successor makes the pool that goes on; null if the solve ends there
     */
    record Handover(long work, int pieces, @Nullable Function<Checkpoint, WorkerPool> successor) {}

    ParallelSearch(Setup setup, Session session, Start start) {
        this.setup = setup;
        this.session = session;
        presolved = start.presolved();
        List<Subproblem> saved = setup.mapping.subproblemsFor(presolved);
        // A reformulator may have kept the threads for itself.
        int count = Math.min(setup.threads, session.settings().get(Parameters.THREADS));
        threads = new ThreadWorkers(session, start, count, !saved.isEmpty(), keepsFrontier());
        Frontier frontier = new Frontier(List.of(), saved, start.history().gains());
        coordinator = new Coordinator(session, presolved.problem(), threads, frontier);
    }

    @Override
    public Ending run() {
        Handover handover = setup.handover;
        Function<Frontier, Checkpoint> translate = frontier -> setup.mapping.checkpointOf(presolved, frontier);
        try (threads) {
            runRounds(translate, handover);
            threads.conclude();
        }
        keepFinalFrontier(translate);
        if (paused && handover != null && handover.successor != null && coordinator.ending() == Ending.STOPPED) {
            Checkpoint rest = setup.checkpointer.latest();
            goOn(handover.successor.apply(rest), rest);
        }
        return coordinator.ending();
    }

    /** A pool that can fail as a whole leaves its subproblems with the coordinator, so they are kept even then. */
    private void goOn(WorkerPool workerPool, Checkpoint rest) {
        coordinator = new Coordinator(session, setup.original, workerPool, rest.frontier());
        Function<Frontier, Checkpoint> translate = frontier -> Checkpoint.of(rest.coordinates(), frontier);
        runRounds(translate, null);
        keepFinalFrontier(translate);
        workerPool.conclude();
    }

    @Override
    public double bound() {
        return coordinator.bound();
    }

    @Override
    public @Nullable Status limit() {
        return coordinator.limit();
    }

    @Override
    public BranchAndBound leader() {
        return threads.leader();
    }

    private void runRounds(Function<Frontier, Checkpoint> translate, @Nullable Handover handover) {
        while (coordinator.round()) {
            if (setup.checkpointer.isDue()) {
                save(translate);
            }
            if (handover != null && coordinator.isRampedUp(handover.work, handover.pieces)) {
                paused |= coordinator.pause();
            }
            warnIfUnportable();
        }
        warnIfUnportable();
    }

    private void warnIfUnportable() {
        if (!warned && keepsFrontier() && !coordinator.isPortable()) {
            warned = true;
            session.messages()
                    .send(
                            Messages.Level.WARNING,
                            "checkpoint",
                            () -> "a plugin branches by adding a constraint that is not linear, which can't be saved:"
                                    + " checkpoints lose the progress below such a node, and no cluster gets the tree;"
                                    + " branch on bounds or rows instead");
        }
    }

    /** A root can take hours, and its solutions should not wait for it. */
    private void save(Function<Frontier, Checkpoint> translate) {
        if (coordinator.isPastRoot()) {
            Frontier frontier = coordinator.snapshot();
            if (frontier == null) {
                return;
            }
            setup.checkpointer.update(translate.apply(frontier));
        }
        setup.checkpointer.save();
    }

    private void keepFinalFrontier(Function<Frontier, Checkpoint> translate) {
        if (coordinator.ending() == Ending.STOPPED && keepsFrontier()) {
            setup.checkpointer.update(translate.apply(coordinator.finalFrontier()));
        }
    }

    private boolean keepsFrontier() {
        return setup.checkpointer.hasFile() || setup.handover != null;
    }
}
