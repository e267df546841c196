package org.cinch.engine;

import org.cinch.relaxation.LpRelaxation;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.jspecify.annotations.Nullable;

/** Levels of the domain above the current node, and LP solves that leave the node's own solution alone. */
final class NodeProbe implements Probe {
    private final SearchState state;
    private final int nodeLevel;
    private @Nullable LpSolution lastLp;
    private boolean closed;

    NodeProbe(SearchState state) {
        state.requireStage(SearchState.Stage.SOLVING, "start a probe");
        state.setStage(SearchState.Stage.PROBING);
        this.state = state;
        this.nodeLevel = state.domain.level();
    }

    @Override
    public void push() {
        requireOpen();
        state.domain.pushLevel();
    }

    @Override
    public void pop() {
        requireOpen();
        if (depth() == 0) {
            throw new IllegalStateException("the probe has no open level");
        }
        lastLp = null;
        state.propagation.backtrackTo(state.domain.level() - 1);
    }

    @Override
    public int depth() {
        return state.domain.level() - nodeLevel;
    }

    @Override
    public boolean propagate() {
        requireOpen();
        return state.propagation.run();
    }

    @Override
    public LpSolution solveLp(long iterationLimit) {
        requireOpen();
        lastLp = state.lp().solveProbe(state.solutions.cutoff(), iterationLimit);
        return lastLp;
    }

    @Override
    public void resetBasis() {
        requireOpen();
        lastLp = null;
        state.lp().resetProbeBasis();
    }

    @Override
    public void setObjective(double[] costs) {
        requireOpen();
        lastLp = null;
        state.lp().setProbeCosts(costs);
    }

    @Override
    public void learn() {
        requireOpen();
        if (state.domain.isFailed()) {
            state.learning.fromFailure();
        } else if (lastLp != null) {
            state.learning.fromLp(lastLp);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            state.propagation.backtrackTo(nodeLevel);
            LpRelaxation lp = state.relaxation.lpIfBuilt();
            if (lp != null) {
                lp.endProbe();
            }
            state.setStage(SearchState.Stage.SOLVING);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the probe has been closed");
        }
    }
}
