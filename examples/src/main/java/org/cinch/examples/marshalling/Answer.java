package org.cinch.examples.marshalling;

import java.util.List;

/** A plan that sorts a bay, and a number of moves that no plan can do with less than. */
record Answer(List<Move> plan, int lowerBound) {
    boolean isOptimal() {
        return plan.size() == lowerBound;
    }
}
