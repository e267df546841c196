package org.cinch.interval.node;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.contractor.Hc4;
import org.cinch.interval.graph.Nonlinear;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;

/**
 * Takes the nonlinear constraints and, so that they too are propagated with outward rounding, all rows. It never calls
 * a node solved: it submits points, and splits the node until the bound meets the cutoff.
 */
public final class NonlinearHandler implements ConstraintHandler {
    /** Until a box is tiny, a point may use only this share of the tolerance, lest solutions lean on it. */
    private static final double STRICTNESS = 0.01;

    private static final double TINY = 1e-6;

    private final Search search;
    private final ConstraintNetwork network;
    private final Hc4 hc4;
    private final Guess guess;
    private final Tolerances strict;

    public NonlinearHandler(Search search) {
        if (search.problem().isModifiable()) {
            throw new IllegalArgumentException("a model can't have both nonlinear constraints and modifiable rows");
        }
        this.search = search;
        network = ConstraintNetwork.of(search);
        hc4 = new Hc4(network, search.effort());
        guess = Guess.of(search);
        strict = new Tolerances(
                STRICTNESS * search.tolerances().feasibility(),
                search.tolerances().integrality());
    }

    @Override
    public boolean adopt(Row row) {
        return true;
    }

    @Override
    public boolean adopt(Constraint constraint) {
        return constraint instanceof Nonlinear;
    }

    @Override
    public boolean check(double[] values) {
        search.effort().charge(network.size());
        return search.problem().isFeasible(values, search.tolerances());
    }

    @Override
    public void propagateNode() {
        Interval[] box = network.box(search);
        Contraction.store(search, box, hc4.contract(box));
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        Interval[] box = network.box(search);
        double[] point = guess.within(box);
        if (isTiny(box) || search.problem().isFeasible(point, strict)) {
            search.solutions().submit(point);
            box = network.box(search);
        }
        if (search.tree().current().bound() > search.solutions().cutoff() || !hc4.contract(box.clone())) {
            return Enforcement.CUTOFF;
        }
        return new Splits(search, network, box, point).offer(candidate, guess.relaxed());
    }

    private boolean isTiny(Interval[] box) {
        for (int variable = 0; variable < network.variableCount(); variable++) {
            if (network.isNonlinear(variable) && Splits.relativeWidth(box[variable]) > TINY) {
                return false;
            }
        }
        return true;
    }
}
