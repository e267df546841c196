package org.cinch.parallel;

import java.util.List;
import java.util.Objects;
import org.cinch.engine.Ending;
import org.cinch.engine.RootLp;
import org.cinch.engine.Session;
import org.cinch.engine.SharedTree;
import org.cinch.engine.Start;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * A worker that starts from the leader's LP, with another seed. If the leader calls for it before there are
 * subproblems, it races: it looks hard for solutions, in a tree of its own. It drops that search when its first
 * subproblems arrive.
 */
final class Helper extends Worker {
    /** The factor on the heuristics' effort in a race. */
    private static final double RACE_EFFORT = 5;

    /** The factor in the common tree. Budgets are generous while a search is young, and each thread's is younger. */
    private static final double TREE_EFFORT = 0.5;

    private static final double MOST_EFFORT = 1000;

    /** The first helper races with the cuts that it was given, and each further one with so many rounds more. */
    private static final int RACE_CUT_ROUNDS = 5;

    private final int index;

    private @Nullable RootLp root;
    private boolean isCalled;
    private boolean racing;

    Helper(int index, Session parent, Start start, boolean handsBack) {
        super(index, WorkerState.nothing(WorkerState.Stage.READY, -1), parent, ownCopy(start), handsBack);
        this.index = index;
        session.monitor().meter().accompany();
    }

    private static Start ownCopy(Start start) {
        return new Start(start.presolved(), start.history().copy(), List.of(), start.bound(), start.restarts(), false);
    }

    @Override
    Ending search() {
        List<BoundChange> proved = List.of();
        while (!hasSubproblems()) {
            if (isCalled) {
                isCalled = false;
                Ending ending = race();
                // What a race can't decide, the leader may.
                if (ending == Ending.EXHAUSTED || (ending != Ending.UNDECIDED && !hasSubproblems())) {
                    return ending;
                }
                session.monitor().meter().resume();
                proved = tree().globalBounds();
            } else if (poll()) {
                return Ending.STOPPED;
            } else {
                channel.skipRound();
            }
        }
        SharedTree own = begin(settings(TREE_EFFORT));
        own.addGlobalBounds(proved);
        return own.search().run(() -> {
            Ending ending = own.joinRoot();
            if (ending != null) {
                return ending;
            }
            stage = WorkerState.Stage.SHARING;
            return processNodes(own);
        });
    }

    private Ending race() {
        Settings given = settings(RACE_EFFORT);
        int rounds = Math.min(RACE_CUT_ROUNDS * (index - 1), given.get(Parameters.ROOT_CUT_ROUNDS));
        racing = true;
        SharedTree own = begin(given.with(Parameters.ROOT_CUT_ROUNDS, rounds));
        Ending ending = own.search().run(() -> {
            Ending atRoot = own.processRoot();
            return atRoot == null ? processNodes(own) : atRoot;
        });
        racing = false;
        return ending;
    }

    private SharedTree begin(Settings settings) {
        SharedTree own = load(settings);
        takeNews();
        own.startFrom(Objects.requireNonNull(root));
        return own;
    }

    /** The nodes of a race do not count against the limit, which the coordinator judges. */
    private Settings settings(double effort) {
        Settings given = session.settings();
        return given.with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                .with(
                        Parameters.HEURISTIC_EFFORT,
                        Math.min(MOST_EFFORT, effort * given.get(Parameters.HEURISTIC_EFFORT)))
                .with(Parameters.SEED, given.get(Parameters.SEED) ^ ((long) index << Integer.SIZE));
    }

    /** A race that has exhausted its own tree has ended the solve. */
    @Override
    @Nullable
    Ending awaitNodes(SharedTree own) {
        return racing && own.bound() == Double.POSITIVE_INFINITY ? Ending.EXHAUSTED : super.awaitNodes(own);
    }

    @Override
    void updateState() {
        super.updateState();
        if (holdsCommonTree()) {
            SharedInformation shared = channel.draft().shared;
            shared.growth = shared.growth.plus(tree().takeGrowth());
        }
    }

    @Override
    boolean holdsCommonTree() {
        return stage == WorkerState.Stage.SHARING;
    }

    @Override
    boolean poll() {
        return super.poll() || (racing && hasSubproblems());
    }

    @Override
    void receive(WorkOrder order) {
        root = order.shared.root == null ? root : order.shared.root;
        isCalled |= order.shared.startsRace;
        super.receive(order);
    }

    /** Until it shares the tree, only an order with subproblems stays unread, and those after it. */
    private boolean hasSubproblems() {
        return !unread.isEmpty();
    }
}
