package org.cinch.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cinch.effort.Ledger;
import org.cinch.plugin.DisplayColumn;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.result.Progress;
import org.cinch.search.Node;
import org.cinch.search.Tree;
import org.cinch.state.BoundChange;
import org.cinch.state.EventKind;
import org.cinch.tree.NodeQueue;
import org.jspecify.annotations.Nullable;

/** The tree's running totals, for plugins and for progress reports. */
final class TreeView implements Tree {
    private final SearchState state;
    private @Nullable NodeQueue queue;
    private long nodeCount;
    private int maxDepth;
    private boolean processing = true;

    /** The least bound of a node that was given up unfinished. */
    private double unfinishedBound = Double.POSITIVE_INFINITY;

    TreeView(SearchState state) {
        this.state = state;
    }

    void watch(NodeQueue openNodes) {
        queue = openNodes;
    }

    void nodeStarted() {
        nodeCount++;
        state.ledger.countNode();
        maxDepth = Math.max(maxDepth, current().depth());
        processing = true;
        state.domain.events().publish(EventKind.NODE_STARTED);
    }

    void nodeFinished(Ending ending) {
        if (ending != Ending.EXHAUSTED && ending != Ending.BRANCHED) {
            unfinishedBound = Math.min(unfinishedBound, current().bound());
        }
        processing = false;
        state.domain.events().publish(EventKind.NODE_FINISHED);
        report(Progress.Milestone.NODE);
    }

    /** Whether a node that was given up might still hold a better solution. */
    boolean hasUnfinished() {
        return unfinishedBound < Double.POSITIVE_INFINITY && unfinishedBound <= state.solutions.cutoff();
    }

    void report(Progress.Milestone milestone) {
        Consumer<Progress> observer = state.session.observer();
        if (observer != null) {
            Ledger ledger = state.ledger;
            LpRelaxation lp = state.relaxation.lpIfBuilt();
            observer.accept(new Progress(
                    milestone,
                    milestone == Progress.Milestone.INCUMBENT ? ledger.current().name() : "",
                    ledger.meter().seconds(),
                    ledger.nodes(),
                    openCount(),
                    ledger.meter().lpIterations(),
                    current().depth(),
                    new Progress.Place(
                            current().number(),
                            state.path.current().parentNumber(),
                            current().bound()),
                    state.problem.columnCount(),
                    state.problem.rows().size(),
                    lp == null ? 0 : lp.cuts().size(),
                    state.learning.conflicts(),
                    bound(),
                    state.solutions.bestObjective(),
                    display()));
        }
    }

    private Map<String, String> display() {
        if (state.roster.displayColumns.isEmpty()) {
            return Map.of();
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (Active<DisplayColumn> column : state.roster.displayColumns) {
            state.ledger.enter(column.account());
            texts.put(column.account().name(), column.plugin().text());
            state.ledger.leave();
        }
        return Collections.unmodifiableMap(texts);
    }

    @Override
    public Node current() {
        return state.path.current();
    }

    @Override
    public @Nullable List<BoundChange> decisions() {
        return state.path.decisions();
    }

    @Override
    public long nodeCount() {
        return nodeCount;
    }

    @Override
    public int openCount() {
        return queue == null ? 0 : queue.size();
    }

    @Override
    public double bound() {
        double bound = Math.min(unfinishedBound, processing ? current().bound() : Double.POSITIVE_INFINITY);
        bound = Math.min(bound, queue == null ? bound : queue.bound());
        return Math.min(bound, state.solutions.bestObjective());
    }

    @Override
    public int plungeDepth() {
        return queue == null ? 0 : queue.plungeDepth();
    }

    @Override
    public int maxDepth() {
        return maxDepth;
    }

    @Override
    public int restarts() {
        return state.start.restarts();
    }
}
