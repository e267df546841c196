package org.cinch.solution;

import java.util.BitSet;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.numerics.CompensatedSum;
import org.cinch.problem.Problem;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Each variable at its cheapest bound; one with no cost, or no such bound, as near to zero as it can be (Achterberg
 * 2007, 3.1.1). It follows the trail, so a node costs only as much as the bounds that differ from the last one's.
 */
public final class PseudoSolution {
    /** A larger term leaves errors in the running sum that could matter once it is taken out again. */
    private static final double LARGEST_TERM = 0x1p53;

    /** The sum is made afresh after this many updates per variable, so that it can't drift. */
    private static final long UPDATES_PER_SUM = 16;

    private final Problem problem;
    private final TrailedDomain domain;
    private final Meter meter;
    private final double[] values;
    private final BitSet unbounded = new BitSet();
    private final CompensatedSum objective = new CompensatedSum();

    /** The variables of the trail at the last update, and how many of its changes no backtracking has undone since. */
    private final IntArrayList changed = new IntArrayList();

    private final Reversibles.Ints surviving;
    private int unboundedCount;
    private long updatesLeft;

    public PseudoSolution(TrailedDomain domain, Meter meter) {
        problem = domain.problem();
        this.domain = domain;
        this.meter = meter;
        values = new double[problem.columnCount()];
        surviving = domain.reversibles().ints(1);
    }

    /** The values for the current bounds, in an array that later calls overwrite. */
    public double[] values() {
        update();
        return values;
    }

    /** The least objective value within the current bounds. */
    public double objective() {
        return unboundedVariable() < 0 ? objective.value() : Double.NEGATIVE_INFINITY;
    }

    /** The first variable whose cheapest bound is infinite, or -1. */
    public int unboundedVariable() {
        update();
        return unboundedCount == 0 ? -1 : unbounded.nextSetBit(0);
    }

    private void update() {
        while (changed.size() > surviving.get(0)) {
            move(changed.removeAtIndex(changed.size() - 1));
        }
        while (changed.size() < domain.changeCount()) {
            changed.add(domain.changedVariable(changed.size()));
            move(changed.getLast());
        }
        surviving.set(0, changed.size());
        if (updatesLeft <= 0) {
            objective.reset(problem.offset());
            for (int variable = 0; variable < values.length; variable++) {
                values[variable] = 0;
                move(variable);
            }
            updatesLeft = 1 + UPDATES_PER_SUM * values.length;
        }
    }

    private void move(int variable) {
        double cost = problem.cost(variable);
        double cheapest = domain.bound(variable, Side.minimizing(cost));
        boolean endless = cost != 0 && Double.isInfinite(cheapest);
        if (endless != unbounded.get(variable)) {
            unbounded.flip(variable);
            unboundedCount += endless ? 1 : -1;
        }
        double oldTerm = cost * values[variable];
        values[variable] = cost != 0 && !endless
                ? cheapest
                : Math.max(domain.lower(variable), Math.min(0, domain.upper(variable)));
        objective.add(-oldTerm);
        objective.add(cost * values[variable]);
        updatesLeft = Math.abs(oldTerm) > LARGEST_TERM ? 0 : updatesLeft - 1;
        meter.charge(2);
    }
}
