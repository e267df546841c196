package org.cinch.mip.branching;

import org.cinch.plugin.Branching;
import org.cinch.plugin.Enforcement;

/** The best candidate so far, with the bounds that are proved for its children. */
final class BestCandidate {
    private int candidate;
    private double score = Double.NEGATIVE_INFINITY;
    private double downBound;
    private double upBound;

    /** Considers a candidate that has not been tried. */
    void offer(int other, double otherScore) {
        offer(other, otherScore, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** Considers a candidate, and returns whether it is the new best. */
    boolean offer(int other, double otherScore, double otherDownBound, double otherUpBound) {
        if (otherScore <= score) {
            return false;
        }
        candidate = other;
        score = otherScore;
        downBound = otherDownBound;
        upBound = otherUpBound;
        return true;
    }

    double score() {
        return score;
    }

    Enforcement branch(Branching branching) {
        branching.split(branching.variable(candidate), branching.value(candidate), downBound, upBound);
        return Enforcement.BRANCHED;
    }
}
