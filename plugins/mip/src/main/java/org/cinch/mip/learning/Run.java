package org.cinch.mip.learning;

import java.util.List;
import org.cinch.state.BoundChange;

/**
 * What the learning search is to do between two restarts.
 *
 * @param assumptions the first decisions. Those that the ones before them exclude are left out.
 * @param mostRefuted the run ends once conflicts have refuted more of the assumptions than this. With {@link
 *     #NEEDS_ALL}, it ends with a core as soon as one is excluded.
 * @param decider who makes the other decisions
 * @param followsIncumbent whether those lead towards the incumbent, and not to the values that were last tried
 * @param conflicts the most that it may take
 */
record Run(List<BoundChange> assumptions, int mostRefuted, Decider decider, boolean followsIncumbent, long conflicts) {
    static final int NEEDS_ALL = -1;

    /** A run over the whole node. */
    Run(Decider decider, boolean followsIncumbent, long conflicts) {
        this(List.of(), 0, decider, followsIncumbent, conflicts);
    }

    /** Who decides. */
    enum Decider {
        /** The model's search order, as far as it goes. */
        MODEL_ORDER,
        /** The most active bound. */
        ACTIVITY,
        /** The most active binary while one is open. Binaries state the choices from which the rest tends to follow. */
        BINARIES_FIRST
    }

    /** How a run has ended. */
    enum Outcome {
        /** It has used up its conflicts, or too many of its assumptions are refuted. */
        RESTART,
        /** It has found a better solution. */
        IMPROVED,
        /** The node holds no better solution, or a limit has been reached. */
        FINISHED,
        /** It has come to a point that propagation accepts and the check does not, which only enforcement resolves. */
        STUCK
    }

    /**
     * What a run has achieved.
     *
     * @param outcome why it has ended
     * @param refuted how many of its assumptions conflicts have refuted
     * @param core if it needed all assumptions, and they can't all hold: some of them that can't, in their order
     * @param conflicts its conflicts. A solution counts as one, since it is excluded from then on.
     * @param work its work
     */
    record Report(Outcome outcome, int refuted, List<BoundChange> core, long conflicts, long work) {}
}
