package org.cinch.scaling;

import java.util.List;
import java.util.function.Function;
import org.cinch.checkpoint.Checkpoint;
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
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/** The search of one tree: by threads and, after the ramp-up, by a cluster. Checkpoints are taken on the way. */
final class ParallelSearch implements TreeSearch {
    private final Checkpointer checkpointer;

    /** Null if the threads never give the tree away. */
    private final @Nullable Handover handover;

    private final Session session;
    private final ThreadWorkers threads;
    private Coordinator coordinator;

    /** Makes a checkpoint of the current coordinator's frontier. */
    private Function<Frontier, Checkpoint> translate;

    private boolean paused;
    private boolean warned;

    /**
     * When the threads give the tree away, and to whom.
     *
     * @param work the least work that they spend on it
     * @param pieces the fewest subproblems that they leave
     * @param successor makes the pool that goes on; null if the solve ends there
     */
    record Handover(long work, int pieces, @Nullable Function<Checkpoint, WorkerPool> successor) {}

    ParallelSearch(Checkpointer checkpointer, int most, @Nullable Handover handover, Session session, Start start) {
        this.checkpointer = checkpointer;
        this.handover = handover;
        this.session = session;
        Presolved presolved = start.presolved();
        translate = frontier -> checkpointer.mapping.checkpointOf(presolved, frontier);
        List<Subproblem> saved = checkpointer.mapping.subproblemsFor(presolved);
        // A reformulator may have kept the threads for itself.
        int count = Math.min(most, session.settings().get(Parameters.THREADS));
        threads = new ThreadWorkers(session, start, count, !saved.isEmpty(), keepsFrontier());
        Frontier frontier = new Frontier(List.of(), saved, start.history().gains());
        coordinator = new Coordinator(session, presolved.problem(), threads, frontier);
    }

    @Override
    public Ending run() {
        try (threads) {
            runRounds(handover);
            threads.conclude();
        }
        keepFinalFrontier();
        if (paused && handover != null && handover.successor != null && coordinator.ending() == Ending.STOPPED) {
            Checkpoint rest = checkpointer.latest();
            goOn(handover.successor.apply(rest), rest);
        }
        return coordinator.ending();
    }

    /** A pool that can fail as a whole leaves its subproblems with the coordinator, so they are kept even then. */
    private void goOn(WorkerPool workerPool, Checkpoint rest) {
        coordinator = new Coordinator(session, checkpointer.mapping.original(), workerPool, rest.frontier());
        translate = frontier -> Checkpoint.of(rest.coordinates(), frontier);
        runRounds(null);
        keepFinalFrontier();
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

    private void runRounds(@Nullable Handover until) {
        while (coordinator.round()) {
            if (checkpointer.isDue()) {
                save();
            }
            if (until != null && coordinator.isRampedUp(until.work, until.pieces)) {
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
    private void save() {
        if (coordinator.isPastRoot()) {
            Frontier frontier = coordinator.snapshot();
            if (frontier == null) {
                return;
            }
            checkpointer.update(translate.apply(frontier));
        }
        checkpointer.save();
    }

    private void keepFinalFrontier() {
        if (coordinator.ending() == Ending.STOPPED && keepsFrontier()) {
            checkpointer.update(translate.apply(coordinator.finalFrontier()));
        }
    }

    private boolean keepsFrontier() {
        return checkpointer.hasFile() || handover != null;
    }
}
