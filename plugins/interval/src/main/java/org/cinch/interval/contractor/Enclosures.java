package org.cinch.interval.contractor;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Monotonicity;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.search.Effort;

/** Refutes a box by the Taylor and monotonicity enclosures of the conditions in which a variable repeats. */
public final class Enclosures implements Contractor {
    /** Refinement evaluates a function a few times for each of its variables. */
    private static final int MOST_REFINED_VARIABLES = 12;

    private final ConstraintNetwork network;
    private final Effort effort;

    public Enclosures(ConstraintNetwork network, Effort effort) {
        this.network = network;
        this.effort = effort;
    }

    @Override
    public boolean contract(Interval[] box) {
        double[] middle = network.middle(box);
        for (Condition condition : network.conditions()) {
            Occurrences formula = condition.formula();
            if (formula.hasRepeats()) {
                Interval range = box[condition.node()].intersect(formula.taylor(box, middle));
                if (Double.isFinite(condition.sides().upper())) {
                    range = range.intersect(Interval.atLeast(least(formula, 1, box)));
                }
                if (Double.isFinite(condition.sides().lower())) {
                    range = range.intersect(Interval.atMost(-least(formula, -1, box)));
                }
                if (range.isEmpty()) {
                    return false;
                }
                box[condition.node()] = range;
            }
        }
        return true;
    }

    private double least(Occurrences formula, double sign, Interval[] box) {
        boolean refines = formula.variableCount() <= MOST_REFINED_VARIABLES;
        effort.charge((refines ? 12L * formula.variableCount() : 4L) * Hc4.WORK_PER_OPERATION * formula.size());
        Monotonicity bound = new Monotonicity(formula, sign);
        return refines ? bound.refined(box) : bound.grouped(box);
    }
}
