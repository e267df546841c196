package org.cinch.interval.branching;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.node.Guess;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** Splits the candidate with the highest score. The part that holds the {@link Guess} comes first, for diving. */
public final class Bisection implements BranchingRule {
    private final Search search;
    private final ConstraintNetwork network;
    private final Function<Interval[], double[]> scores;

    private Bisection(Search search, Function<Interval[], double[]> scores) {
        this.search = search;
        this.scores = scores;
        network = ConstraintNetwork.of(search);
    }

    /** The rule that a strategy names. */
    public static BranchingRule of(Search search, Strategy strategy) {
        Smear smear = new Smear(ConstraintNetwork.of(search), search.effort());
        return new Bisection(
                search,
                switch (strategy) {
                    case LARGEST -> smear::widths;
                    case ROUNDROBIN -> box -> turns(search);
                    case SMEARSUM -> smear::sum;
                    case SMEARMAX -> smear::max;
                    case SMEARRELATIVE -> smear::relative;
                    case LSMEAR -> new LagrangianSmear(search, smear)::scores;
                });
    }

    @Override
    public Enforcement branch(Branching branching) {
        Interval[] box = network.box(search);
        double[] score = scores.apply(box);
        int best = 0;
        for (int candidate = 1; candidate < branching.count(); candidate++) {
            int variable = branching.variable(candidate);
            int rival = branching.variable(best);
            if (score[variable] > score[rival]
                    || (score[variable] == score[rival] && box[variable].width() > box[rival].width())) {
                best = candidate;
            }
        }
        int variable = branching.variable(best);
        double split = branching.value(best);
        boolean whole = network.isInteger(variable);
        double guess = box[variable].isBounded() ? Guess.of(search).within(box)[variable] : 0;
        Side first = (whole ? Math.rint(guess) : guess) > split ? Side.LOWER : Side.UPPER;
        for (Side side : List.of(first, first.opposite())) {
            double bound = whole ? Math.floor(split) + (side == Side.LOWER ? 1 : 0) : split;
            branching.addChild().tighten(variable, side, bound);
        }
        return Enforcement.BRANCHED;
    }

    /** The variables after the one that the parent has split come first. */
    private static double[] turns(Search search) {
        List<BoundChange> decisions = search.tree().decisions();
        int last = decisions == null || decisions.isEmpty()
                ? -1
                : decisions.get(decisions.size() - 1).variable();
        double[] scores = new double[search.domain().size()];
        Arrays.setAll(scores, variable -> -Math.floorMod(variable - last - 1, scores.length));
        return scores;
    }
}
