package org.cinch.costnetwork;

import java.util.function.BooleanSupplier;
import org.cinch.costnetwork.DualBound.Outcome;
import org.cinch.costnetwork.ascent.Ascent;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.costnetwork.linear.LinearDual;
import org.cinch.costnetwork.reading.RulesReader;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.problem.Problem;

/**
 * Bounds an LP relaxation by propagation, in memory linear in the input. The bound is never better than the LP's
 * optimum, and is valid whenever the ascent is stopped. An instance is for one thread.
 */
public final class DualAscent {
    private final Ascent ascent;
    private final double objectiveFactor;

    private DualAscent(Rules rules, double objectiveFactor) {
        this.ascent = new Ascent(rules);
        this.objectiveFactor = objectiveFactor;
    }

    /**
     * An ascent over a model's linear constraints and bounds. Other constraints and integrality are relaxed.
     *
     * @throws IllegalArgumentException if pricers may add columns to the model
     */
    public static DualAscent of(Model model) {
        Problem problem = Problem.of(model);
        if (problem.isModifiable()) {
            throw new IllegalArgumentException("a model with modifiable rows has no bound without its pricers");
        }
        return new DualAscent(LinearDual.rulesFor(problem), Problem.objectiveFactor(model));
    }

    /** An ascent over a text in a reader's format. WCNF and WCSP get rules of their own, and no model is built. */
    public static DualAscent read(ModelReader reader, TextSource source) throws InputException {
        return reader instanceof RulesReader special
                ? new DualAscent(special.readRules(source), 1)
                : of(reader.read(source));
    }

    /** Climbs until it is stuck or the condition, which it polls often, holds. A further run goes on from there. */
    public DualBound run(BooleanSupplier stop) {
        double bound = ascent.run(Double.POSITIVE_INFINITY, stop);
        Outcome outcome = ascent.wasStopped() ? Outcome.STOPPED : Outcome.CONVERGED;
        if (Double.isInfinite(bound)) {
            outcome = bound > 0 ? Outcome.INFEASIBLE : Outcome.NO_START;
        }
        // The factor is a power of two, so dividing by it is exact.
        return new DualBound(
                bound / objectiveFactor + 0.0,
                objectiveFactor > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE,
                outcome,
                ascent.steps(),
                ascent.work());
    }
}
