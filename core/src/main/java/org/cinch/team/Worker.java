package org.cinch.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.effort.Ledger;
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

    final Link link;
    final Session session;
    private final int index;
    private final boolean resumes;
    private final boolean handsBack;
    private final Start start;
    private Holding.Stage stage = Holding.Stage.ROOT;
    private long obeyed = -1;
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
        Ledger ledger = parent.ledger().fork();
        Holding first =
                beginsTree() ? new Holding(stage, 1, start.bound(), true, obeyed) : Holding.nothing(stage, obeyed);
        link = new Link(index, first, ledger.meter(), parent.settings());
        ledger.meter().stopWhen(link::keepStep);
        session = new Session(
                parent.catalog(),
                settings(parent.settings()),
                ledger,
                parent.incumbents().fork(),
                this::see,
                parent.messages().deferred(message -> link.draft().messages.add(message)),
                Pipeline.subsolvers(parent.catalog(), ledger.meter(), 0),
                parent.witness());
    }

    @Override
    public void run() {
        Ending ending = Ending.STOPPED;
        try {
            ending = search();
        } catch (RuntimeException thrown) {
            fault = session.ledger().blame(thrown);
        } catch (Error thrown) {
            // If the heap is full, this makes room for the last report.
            tree = null;
            fault = thrown;
        }
        start.history().onGain(null);
        link.draft().ending = ending;
        link.post();
    }

    /** What has ended it, if that was an exception or an error. */
    @Nullable
    Throwable fault() {
        return fault;
    }

    Kernel kernel() {
        return Objects.requireNonNull(tree).kernel();
    }

    private Ending search() {
        start.history().onGain(gain -> link.draft().news.gains.add(gain));
        SharedTree own = Kernel.load(session, start).sharedTree();
        tree = own;
        Ending ending = own.run(() -> loop(own));
        takeStock(own);
        if (handsBack && holdsCommonTree()) {
            link.draft().released.addAll(own.describe());
        }
        link.draft().limit = own.limit();
        return ending;
    }

    private Ending loop(SharedTree own) {
        Ending ending = own.processRoot();
        if (ending != null || own.bound() == Double.POSITIVE_INFINITY) {
            return ending == null ? Ending.EXHAUSTED : ending;
        }
        leaveRoot(own);
        while (ending == null) {
            obey(own);
            takeStock(own);
            if (own.isFailedGlobally() || (isScouting() && own.bound() == Double.POSITIVE_INFINITY)) {
                return Ending.EXHAUSTED;
            } else if (link.keepStep()) {
                return Ending.STOPPED;
            } else if (own.openCount() == 0) {
                link.skipRound();
            } else if (own.selectNode()) {
                ending = own.processNode();
                // A restart would throw away all that the checkpoint has saved.
                ending = ending == Ending.RESTART && resumes ? null : ending;
            }
        }
        return ending;
    }

    private void leaveRoot(SharedTree own) {
        stage = beginsTree() ? Holding.Stage.SHARING : Holding.Stage.READY;
        if (index == 0) {
            link.draft().news.cuts.addAll(own.kernel().globalCuts());
            if (resumes) {
                own.clear();
            }
        }
    }

    private void obey(SharedTree own) {
        if (link.unread.isEmpty()) {
            return;
        }
        takeIncumbent(own);
        Report report = link.draft();
        for (Order order = link.unread.poll(); order != null; order = link.unread.poll()) {
            for (News news : order.news) {
                own.addGlobalBounds(news.bounds);
                own.addCuts(news.cuts);
                start.history().add(news.gains);
            }
            if (!order.subproblems.isEmpty()) {
                if (stage != Holding.Stage.SHARING) {
                    own.clear();
                    stage = Holding.Stage.SHARING;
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
            obeyed = order.round;
        }
        report.news.bounds.addAll(own.takeGlobalBounds());
    }

    private void takeIncumbent(SharedTree own) {
        double[] latest = null;
        for (Order order : link.unread) {
            latest = order.incumbent == null ? latest : order.incumbent;
            order.incumbent = null;
        }
        if (latest != null) {
            own.addSolution(latest);
        }
    }

    private void takeStock(SharedTree own) {
        link.draft().holding = holdsCommonTree()
                ? new Holding(stage, own.openCount(), own.bound(), own.isPortable(), obeyed)
                : Holding.nothing(stage, obeyed);
    }

    /** Passes on solutions, and the milestones of the common tree. */
    private void see(Progress at) {
        Report report = link.draft();
        if (at.milestone() == Progress.Milestone.INCUMBENT) {
            report.sightings.add(
                    new Report.Sighting(at, session.incumbents().pool().values(0)));
        } else if (index == 0 || stage == Holding.Stage.SHARING) {
            report.nodes += at.milestone() == Progress.Milestone.NODE ? 1 : 0;
            report.sightings.add(new Report.Sighting(at, null));
        }
        if (at.milestone() == Progress.Milestone.ROOT_LP && tree != null) {
            takeIncumbent(tree);
        }
    }

    private boolean beginsTree() {
        return index == 0 && !resumes;
    }

    private boolean holdsCommonTree() {
        return beginsTree() || stage == Holding.Stage.SHARING;
    }

    private boolean isScouting() {
        return index > 0 && stage == Holding.Stage.READY;
    }

    /** No worker can judge the gap, and a helper's own tree does not count against the limit on nodes. */
    private Settings settings(Settings given) {
        Settings own = given.with(Parameters.GAP_LIMIT, 0.0);
        return index == 0
                ? own
                : own.with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                        .with(Parameters.SEED, given.get(Parameters.SEED) ^ ((long) index << Integer.SIZE))
                        .with(
                                Parameters.ROOT_CUT_ROUNDS,
                                Math.min(HELPER_CUT_ROUNDS, given.get(Parameters.ROOT_CUT_ROUNDS)));
    }
}
