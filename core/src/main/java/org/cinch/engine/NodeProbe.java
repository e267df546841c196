package org.cinch.engine;

import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/** Levels of the domain above the current node, and LP solves that leave the node's own solution alone. */
final class NodeProbe implements Probe {
    private final Stage stage;
    private final TrailedDomain domain;
    private final Propagation propagation;
    private final LazyRelaxation relaxation;
    private final Solutions solutions;
    private final Learning learning;
    private final int nodeLevel;
    private @Nullable LpSolution lastLp;
    private boolean closed;

    NodeProbe(
            Stage stage,
            TrailedDomain domain,
            Propagation propagation,
            LazyRelaxation relaxation,
            Solutions solutions,
            Learning learning) {
        this.stage = stage;
        this.domain = domain;
        this.propagation = propagation;
        this.relaxation = relaxation;
        this.solutions = solutions;
        this.learning = learning;
        nodeLevel = domain.level();
        stage.require(Stage.Kind.SOLVING, "start a probe");
        stage.set(Stage.Kind.PROBING);
    }

    @Override
    public void push() {
        requireOpen();
        domain.pushLevel();
    }

    @Override
    public void pop() {
        popTo(depth() - 1);
    }

    @Override
    public void popTo(int depth) {
        requireOpen();
        if (depth < 0) {
            throw new IllegalStateException("the probe has no open level");
        }
        lastLp = null;
        propagation.backtrackTo(nodeLevel + depth);
    }

    @Override
    public int depth() {
        return domain.level() - nodeLevel;
    }

    @Override
    public boolean propagate() {
        requireOpen();
        return propagation.run();
    }

    @Override
    public LpSolution solveLp(long iterationLimit) {
        requireOpen();
        lastLp = relaxation.lp().solveProbe(solutions.cutoff(), iterationLimit);
        return lastLp;
    }

    @Override
    public void resetBasis() {
        requireOpen();
        lastLp = null;
        relaxation.lp().resetProbeBasis();
    }

    @Override
    public void setObjective(double[] costs) {
        requireOpen();
        lastLp = null;
        relaxation.lp().setProbeCosts(costs);
    }

    @Override
    public void learn() {
        learn(false);
    }

    @Override
    public void learn(boolean thorough) {
        requireOpen();
        if (domain.isFailed()) {
            learning.fromFailure(thorough);
        } else if (lastLp != null) {
            learning.fromLp(lastLp);
        }
    }

    @Override
    public int[] levelsBehind(BoundChange bound) {
        requireOpen();
        return learning.levelsBehind(bound).get(nodeLevel + 1, domain.level() + 1).stream()
                .map(index -> index + 1)
                .toArray();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            propagation.backtrackTo(nodeLevel);
            LpRelaxation lp = relaxation.lpIfBuilt();
            if (lp != null) {
                lp.endProbe();
            }
            stage.set(Stage.Kind.SOLVING);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the probe has been closed");
        }
    }
}
