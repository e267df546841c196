package org.cinch.parallel;

import org.cinch.engine.Ending;
import org.cinch.engine.Session;
import org.cinch.engine.SharedTree;
import org.cinch.engine.Start;
import org.cinch.parameter.Parameters;

/**
 * The worker that solves the root as a single thread would, and begins the common tree. It works alone at first: a
 * short solve gains nothing from helpers, which take the processors that the JIT compiler needs then.
 */
final class Leader extends Worker {
    private final boolean resumes;
    private final int helpers;
    private final long soloWork;
    private final long workAtStart;
    private boolean loaded;
    private boolean hasStartedRace;

    Leader(Session parent, Start start, boolean handsBack, boolean resumes, int helpers) {
        super(0, firstState(start, resumes), parent, start, handsBack);
        this.resumes = resumes;
        this.helpers = helpers;
        soloWork = parent.settings().get(Parameters.SOLO_WORK);
        workAtStart = parent.monitor().work();
    }

    private static WorkerState firstState(Start start, boolean resumes) {
        return resumes
                ? WorkerState.nothing(WorkerState.Stage.ROOT, -1)
                : new WorkerState(WorkerState.Stage.ROOT, 1, start.bound(), true, -1);
    }

    @Override
    Ending search() {
        SharedTree own = load(session.settings());
        loaded = true;
        return own.search().run(() -> {
            Ending ending = own.processRoot();
            if (ending != null || own.bound() == Double.POSITIVE_INFINITY) {
                return ending == null ? Ending.EXHAUSTED : ending;
            }
            leaveRoot(own);
            do {
                ending = processNodes(own);
                // A restart would throw away all that the checkpoint has saved.
            } while (ending == Ending.RESTART && resumes);
            return ending;
        });
    }

    @Override
    boolean holdsCommonTree() {
        return !resumes || stage == WorkerState.Stage.SHARING;
    }

    @Override
    boolean mayRelease() {
        return super.mayRelease() && session.monitor().work() >= soloWork;
    }

    @Override
    boolean poll() {
        if (helpers > 0 && !hasStartedRace) {
            if (mayRelease()) {
                session.monitor().meter().accompany();
            }
            if (isRaceDue()) {
                startRace();
            }
        }
        return super.poll();
    }

    /** A first LP that takes long is not interrupted, since its starter has the other threads to itself. */
    private boolean isRaceDue() {
        return loaded
                && session.monitor().work() - workAtStart >= soloWork
                && (stage == WorkerState.Stage.ROOT || !tree().isPortable())
                && !tree().isSolvingLp();
    }

    private void startRace() {
        hasStartedRace = true;
        session.monitor().meter().accompany();
        channel.draft().shared.startsRace = true;
        if (stage == WorkerState.Stage.ROOT) {
            channel.draft().shared.root = tree().rootLp();
        }
    }

    private void leaveRoot(SharedTree own) {
        stage = WorkerState.Stage.SHARING;
        if (resumes) {
            own.clear();
        }
        updateState();
        if (helpers > 0) {
            channel.draft().shared.root = own.rootLp();
            owed = helpers;
        }
    }
}
