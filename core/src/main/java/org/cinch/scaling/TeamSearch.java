package org.cinch.scaling;

import java.util.List;
import java.util.function.Function;
import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.Frontier;
import org.cinch.checkpoint.Translation;
import org.cinch.engine.Ending;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.engine.TreeSearch;
import org.cinch.postsolve.Presolved;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.team.Coordinator;
import org.cinch.team.Crew;
import org.cinch.team.ThreadCrew;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/** The search of one tree: by threads and, once it is ripe for that, by a cluster. Checkpoints are taken on the way. */
final class TeamSearch implements TreeSearch {
    private final Setup setup;
    private final Session session;
    private final Presolved presolved;
    private final ThreadCrew threads;
    private Coordinator coordinator;
    private boolean paused;
    private boolean warned;

    /**
     * What all searches of a solve share.
     *
     * @param original the problem that the solve was given
     * @param translation the way from and to checkpoints
     * @param keeper where those go
     * @param threads the number of threads
     * @param handover when the threads give the tree away; null if they never do
     */
    record Setup(
            Problem original,
            Translation translation,
            Keeper keeper,
            int threads,
            @Nullable Handover handover) {}

    /**
     * When the threads give the tree away, and to whom.
     *
     * @param work the least work that they spend on it
     * @param pieces the fewest subproblems that they leave
     * @param successor makes the crew that goes on; null if the solve ends there
     */
    record Handover(long work, int pieces, @Nullable Function<Checkpoint, Crew> successor) {}

    TeamSearch(Setup setup, Session session, Start start) {
        this.setup = setup;
        this.session = session;
        presolved = start.presolved();
        List<Subproblem> saved = setup.translation.subproblemsFor(presolved);
        threads = new ThreadCrew(session, start, setup.threads, !saved.isEmpty(), keepsFrontier());
        Frontier frontier = new Frontier(List.of(), saved, start.history().gains());
        coordinator = new Coordinator(session, presolved.problem(), threads, frontier);
    }

    @Override
    public Ending run() {
        Handover handover = setup.handover;
        Function<Frontier, Checkpoint> translate = frontier -> setup.translation.checkpointOf(presolved, frontier);
        try (threads) {
            playRounds(translate, handover);
            threads.conclude();
        }
        keepFinalFrontier(translate);
        if (paused && handover != null && handover.successor != null && coordinator.ending() == Ending.STOPPED) {
            Checkpoint rest = setup.keeper.latest();
            goOn(handover.successor.apply(rest), rest);
        }
        return coordinator.ending();
    }

    /** A crew that can fail as a whole leaves its subproblems with the coordinator, so they are kept even then. */
    private void goOn(Crew crew, Checkpoint rest) {
        coordinator = new Coordinator(session, setup.original, crew, rest.frontier());
        Function<Frontier, Checkpoint> translate = frontier -> Checkpoint.of(rest.coordinates(), frontier);
        playRounds(translate, null);
        keepFinalFrontier(translate);
        crew.conclude();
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
    public Kernel kernel() {
        return threads.kernel();
    }

    private void playRounds(Function<Frontier, Checkpoint> translate, @Nullable Handover handover) {
        while (coordinator.round()) {
            if (setup.keeper.isDue()) {
                save(translate);
            }
            if (handover != null && coordinator.isRipe(handover.work, handover.pieces)) {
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
            setup.keeper.update(translate.apply(frontier));
        }
        setup.keeper.save();
    }

    private void keepFinalFrontier(Function<Frontier, Checkpoint> translate) {
        if (coordinator.ending() == Ending.STOPPED && keepsFrontier()) {
            setup.keeper.update(translate.apply(coordinator.finalFrontier()));
        }
    }

    private boolean keepsFrontier() {
        return setup.keeper.hasFile() || setup.handover != null;
    }
}
