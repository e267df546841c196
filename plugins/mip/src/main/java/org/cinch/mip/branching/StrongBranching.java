package org.cinch.mip.branching;

import org.cinch.lp.LpStatus;
import org.cinch.search.History;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Tries both children of a candidate, with propagation and a limited LP solve, and records what it sees. */
final class StrongBranching {
    private final Domain domain;
    private final History history;
    private final Solutions solutions;
    private final Relaxation relaxation;
    private final Trial down = new Trial();
    private final Trial up = new Trial();

    StrongBranching(Search search) {
        domain = search.domain();
        history = search.history();
        solutions = search.solutions();
        relaxation = search.relaxation();
    }

    /**
     * Evaluates a candidate. If one child holds nothing better than the incumbent, the node's domain is reduced to the
     * other and the result is false.
     */
    boolean evaluate(Probe probe, int variable, double value, long iterationLimit) {
        return tryChild(probe, variable, Side.LOWER, value, iterationLimit, up)
                && tryChild(probe, variable, Side.UPPER, value, iterationLimit, down);
    }

    Trial down() {
        return down;
    }

    Trial up() {
        return up;
    }

    private boolean tryChild(Probe probe, int variable, Side side, double value, long iterationLimit, Trial trial) {
        double bound = side == Side.UPPER ? Math.floor(value) : Math.ceil(value);
        trial.gain = Scores.predictedGain(history, variable, side, value);
        trial.bound = Double.NEGATIVE_INFINITY;
        probe.push();
        domain.decide(variable, side, bound);
        int before = domain.changeCount();
        boolean alive = probe.propagate();
        int inferences = domain.changeCount() - before;
        LpSolution child = alive ? probe.solveLp(iterationLimit) : null;
        if (child != null) {
            alive = measure(child, variable, side, value, trial);
        }
        if (!alive) {
            probe.learn();
        }
        history.recordTry(variable, side, inferences, !alive);
        probe.pop();
        probe.resetBasis();
        if (!alive) {
            domain.tighten(variable, side.opposite(), bound - side.sign(), Reason.UNEXPLAINED, 0);
        }
        return alive;
    }

    private boolean measure(LpSolution child, int variable, Side side, double value, Trial trial) {
        LpStatus status = child.status();
        if (status == LpStatus.OPTIMAL || status == LpStatus.CUTOFF || status == LpStatus.LIMIT) {
            trial.gain = Math.max(0, child.objective() - relaxation.solution().objective());
            history.recordGain(variable, side, Scores.distance(side, value), trial.gain);
        }
        if (status != LpStatus.OPTIMAL) {
            return status != LpStatus.INFEASIBLE && status != LpStatus.CUTOFF;
        }
        trial.bound = child.bound();
        if (child.fractionalCount() == 0) {
            solutions.submit(child.values());
        }
        return trial.bound <= solutions.cutoff();
    }

    /** What one child has shown. */
    static final class Trial {
        /** The estimated rise of the objective. */
        double gain;

        /** The proved bound. */
        double bound;
    }
}
