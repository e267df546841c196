package org.cinch.interval.branching;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.search.Effort;

/** Scores for each variable, from how far it can move the conditions. */
final class Smear {
    /** Stands in for an infinite width or slope, so that scores can still be compared. */
    private static final double VAST = 1e50;

    private final ConstraintNetwork network;
    private final Effort effort;

    Smear(ConstraintNetwork network, Effort effort) {
        this.network = network;
        this.effort = effort;
    }

    static double of(Interval slope, Interval range) {
        return Math.min(VAST, slope.magnitude()) * Math.min(VAST, range.width());
    }

    double[] widths(Interval[] box) {
        double[] scores = new double[network.variableCount()];
        Arrays.setAll(scores, variable -> box[variable].width());
        return scores;
    }

    double[] sum(Interval[] box) {
        return scores(box, false, false);
    }

    double[] max(Interval[] box) {
        return scores(box, false, true);
    }

    double[] relative(Interval[] box) {
        return scores(box, true, false);
    }

    private double[] scores(Interval[] box, boolean relative, boolean greatest) {
        effort.charge(20L * network.size());
        double[] scores = new double[network.variableCount()];
        for (Condition condition : network.conditions()) {
            Occurrences formula = condition.formula();
            Interval[] gradient = formula.gradient(box);
            double[] smears = new double[formula.variableCount()];
            double total = Double.MIN_NORMAL;
            for (int position = 0; position < smears.length; position++) {
                smears[position] =
                        of(gradient == null ? Interval.ALL : gradient[position], box[formula.variable(position)]);
                total += smears[position];
            }
            for (int position = 0; position < smears.length; position++) {
                int variable = formula.variable(position);
                double smear = relative ? smears[position] / total : smears[position];
                scores[variable] = greatest ? Math.max(scores[variable], smear) : scores[variable] + smear;
            }
        }
        return scores;
    }
}
