package org.cinch.mip.logic;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.constraint.Xor;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** Fixes the last free variable of a parity constraint, and separates the odd-set inequalities of its convex hull. */
final class XorHandler extends ScopedHandler<Xor> {
    private final Domain domain;

    /** Each constraint's variables, without those that cancel by being listed twice. */
    private final List<int[]> effective = new ArrayList<>();

    XorHandler(Search search) {
        super(search, Xor.class);
        domain = search.domain();
    }

    @Override
    public void start() {
        for (int index = 0; index < count(); index++) {
            IntHashSet unpaired = new IntHashSet();
            for (int variable : scope(index)) {
                if (!unpaired.add(variable)) {
                    unpaired.remove(variable);
                }
            }
            effective.add(unpaired.toSortedArray());
        }
    }

    @Override
    protected void propagate(int index) {
        boolean missing = constraint(index).odd();
        int open = -1;
        for (int variable : effective.get(index)) {
            if (domain.isFixed(variable)) {
                missing ^= domain.lower(variable) > 0.5;
            } else if (open < 0) {
                open = variable;
            } else {
                return;
            }
        }
        if (open >= 0) {
            Literals.makeTrue(Literals.of(open, missing), domain, this, index);
        } else if (missing) {
            domain.fail(this, index);
        }
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        for (int index = 0; index < count(); index++) {
            if (effective.get(index).length > 0) {
                Row cut = nearestExclusion(index, solution.values());
                if (cut.violation(solution.values()) > 0) {
                    cuts.add(cut);
                }
            }
        }
    }

    /** The clause that excludes the corner of the wrong parity that is nearest to a point. */
    private Row nearestExclusion(int index, double[] values) {
        int[] variables = effective.get(index);
        int[] clause = new int[variables.length];
        boolean odd = false;
        int leastSure = 0;
        for (int place = 0; place < variables.length; place++) {
            boolean isOne = values[variables[place]] > 0.5;
            clause[place] = Literals.of(variables[place], !isOne);
            odd ^= isOne;
            if (Literals.value(clause[place], values) > Literals.value(clause[leastSure], values)) {
                leastSure = place;
            }
        }
        if (odd == constraint(index).odd()) {
            clause[leastSure] = Literals.negation(clause[leastSure]);
        }
        search().effort().charge(10L * variables.length);
        return ClauseRows.atLeastOne(clause);
    }
}
