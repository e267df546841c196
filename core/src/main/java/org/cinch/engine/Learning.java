package org.cinch.engine;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.conflict.ConflictAnalysis;
import org.cinch.effort.Account;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.LpSolution;
import org.cinch.state.BoundChange;

/** Sends failures and infeasible LPs to conflict analysis, and its results to the conflict handlers. */
final class Learning {
    private final SearchState state;
    private final ConflictAnalysis analysis;
    private final Account account;
    private long conflicts;

    Learning(SearchState state) {
        this.state = state;
        this.account = state.ledger.account("kernel", "analysis");
        this.analysis = new ConflictAnalysis(
                state.domain,
                state.tolerances,
                state.start.history(),
                state.ledger.meter(),
                state.session.settings().get(Parameters.THOROUGH_CONFLICTS),
                this::learn);
    }

    long conflicts() {
        return conflicts;
    }

    void fromFailure() {
        if (isUseful() && state.domain.isFailureFresh()) {
            state.ledger.enter(account);
            analysis.analyzeFailure();
            state.ledger.leave();
        }
    }

    /** Learns from the LP solve that has just ended, if it was infeasible or above the cutoff. */
    void fromLp(LpSolution solution) {
        if (!isUseful()) {
            return;
        }
        state.ledger.enter(account);
        Row proof = state.lp().proof(solution, state.solutions.cutoff());
        if (proof != null) {
            state.witness.checkRow(proof);
            tellHandlers(handler -> handler.learnProof(proof));
            analysis.analyzeProof(proof);
        }
        state.ledger.leave();
    }

    private boolean isUseful() {
        return !state.roster.conflictHandlers.isEmpty() && state.domain.level() > 0 && !state.domain.isFailedGlobally();
    }

    private void learn(List<BoundChange> conflict) {
        state.witness.checkConflict(conflict);
        conflicts++;
        account.countCut();
        if (conflict.isEmpty()) {
            state.domain.failGlobally();
        } else if (conflict.size() == 1) {
            BoundChange only = conflict.get(0);
            double step = state.domain.isInteger(only.variable()) ? only.side().sign() : 0;
            state.domain.tightenGlobally(only.variable(), only.side().opposite(), only.value() - step);
        } else {
            Conflict found = new Found(conflict, analysis);
            tellHandlers(handler -> handler.learn(found));
        }
    }

    private void tellHandlers(Consumer<ConflictHandler> message) {
        for (Active<ConflictHandler> handler : state.roster.conflictHandlers) {
            state.ledger.enter(handler.account());
            message.accept(handler.plugin());
            state.ledger.leave();
        }
    }

    private record Found(List<BoundChange> bounds, ConflictAnalysis analysis) implements Conflict {
        @Override
        public int[] involvedVariables() {
            return analysis.involvedVariables();
        }
    }
}
