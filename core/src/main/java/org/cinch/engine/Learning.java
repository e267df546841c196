package org.cinch.engine;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.conflict.ConflictAnalysis;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.LpSolution;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/** Sends failures and infeasible LPs to conflict analysis, and its results to the conflict handlers. */
final class Learning {
    private final TrailedDomain domain;
    private final LazyRelaxation relaxation;
    private final Solutions solutions;
    private final List<ActivePlugin<ConflictHandler>> conflictHandlers;
    private final ConflictAnalysis analysis;
    private final SolveMonitor monitor;
    private final PluginCounters counters;
    private final boolean alwaysThorough;
    private long conflicts;
    private @Nullable Consumer<List<BoundChange>> listener;
    private @Nullable Runnable afterAnalysis;

    Learning(
            Session session,
            BranchingHistory history,
            TrailedDomain domain,
            LazyRelaxation relaxation,
            Solutions solutions,
            List<ActivePlugin<ConflictHandler>> conflictHandlers) {
        this.domain = domain;
        this.relaxation = relaxation;
        this.solutions = solutions;
        this.conflictHandlers = conflictHandlers;
        monitor = session.monitor();
        counters = monitor.counters("kernel", "analysis");
        alwaysThorough = session.settings().get(Parameters.THOROUGH_CONFLICTS);
        analysis = new ConflictAnalysis(domain, history, monitor.meter(), this::learn);
    }

    long conflicts() {
        return conflicts;
    }

    /** Passes on each conflict of several bounds, and runs an action after each analysis. */
    void share(Consumer<List<BoundChange>> newListener, Runnable action) {
        listener = newListener;
        afterAnalysis = action;
    }

    /** Takes a conflict that another thread has passed on. */
    void adopt(List<BoundChange> conflict) {
        domain.debugSolution().checkConflict(conflict);
        tellHandlers(handler -> handler.adopt(conflict));
    }

    void fromFailure(boolean thorough) {
        if (isUseful() && domain.isFailureFresh()) {
            monitor.enter(counters);
            analysis.analyzeFailure(thorough || alwaysThorough);
            endAnalysis();
        }
    }

    /** Learns from the LP solve that has just ended, if it was infeasible or above the cutoff. */
    void fromLp(LpSolution solution) {
        if (!isUseful()) {
            return;
        }
        monitor.enter(counters);
        Row proof = relaxation.lp().proof(solution, solutions.cutoff());
        if (proof != null) {
            domain.debugSolution().checkRow(proof);
            tellHandlers(handler -> handler.learnProof(proof));
            analysis.analyzeProof(proof, alwaysThorough);
        }
        endAnalysis();
    }

    BitSet levelsBehind(BoundChange bound) {
        return analysis.levelsBehind(bound);
    }

    private void endAnalysis() {
        monitor.leave();
        if (afterAnalysis != null) {
            afterAnalysis.run();
        }
    }

    private boolean isUseful() {
        return !conflictHandlers.isEmpty() && domain.level() > 0 && !domain.isFailedGlobally();
    }

    private void learn(Conflict found) {
        List<BoundChange> conflict = found.bounds();
        domain.debugSolution().checkConflict(conflict);
        conflicts++;
        counters.countCut();
        if (conflict.isEmpty()) {
            domain.failGlobally();
        } else if (conflict.size() == 1) {
            BoundChange only = conflict.get(0);
            double step = domain.isInteger(only.variable()) ? only.side().sign() : 0;
            domain.tightenGlobally(only.variable(), only.side().opposite(), only.value() - step);
        } else {
            tellHandlers(handler -> handler.learn(found));
            if (listener != null) {
                listener.accept(conflict);
            }
        }
    }

    private void tellHandlers(Consumer<ConflictHandler> message) {
        for (ActivePlugin<ConflictHandler> handler : conflictHandlers) {
            message.accept(handler.enter());
            handler.leave();
        }
    }
}
