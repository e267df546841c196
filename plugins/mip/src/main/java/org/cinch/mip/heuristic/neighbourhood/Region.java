package org.cinch.mip.heuristic.neighbourhood;

import java.util.BitSet;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.candidate.Ranking;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A copy of the problem on its way to becoming a sub-MIP, and how many of its open integers ought to be fixed. */
public final class Region {
    private final Domain domain;
    private final Budget budget;
    private final Problem.Builder builder;
    private final IntArrayList integers = new IntArrayList();
    private final BitSet fixed = new BitSet();
    private final double leastFreeShare;
    private final double mostFreeShare;
    private int fixedCount;

    Region(Search search, Budget budget, double leastFreeShare, double mostFreeShare) {
        this.budget = budget;
        this.leastFreeShare = leastFreeShare;
        this.mostFreeShare = mostFreeShare;
        domain = search.domain();
        builder = search.copyProblem();
        for (int variable = 0; variable < domain.size(); variable++) {
            if (Variables.isDecision(search.problem(), variable)
                    && domain.globalLower(variable) < domain.globalUpper(variable)) {
                integers.add(variable);
            }
        }
    }

    /** The work that narrowing may take. */
    Budget budget() {
        return budget;
    }

    /** The integers that are not fixed in the whole tree. */
    IntList integers() {
        return integers;
    }

    /** With fewer fixings the sub-MIP is expected to be too hard. */
    int fewestFixings() {
        return (int) Math.ceil((1 - mostFreeShare) * integers.size());
    }

    /** With more fixings the sub-MIP is expected to hold nothing new. */
    int mostFixings() {
        return (int) Math.ceil((1 - leastFreeShare) * integers.size());
    }

    /** The share of the integers that is left free, or the share allowed if that is less. */
    double freeShare() {
        return Math.min(mostFreeShare, 1 - (double) fixedCount / integers.size());
    }

    /** Confines one of the integers to a range, as far as its global bounds allow. */
    void confine(int variable, double lower, double upper) {
        double from = Variables.clampGlobally(domain, variable, lower);
        double to = Variables.clampGlobally(domain, variable, upper);
        builder.setBounds(variable, from, to);
        if (from == to && !fixed.get(variable)) {
            fixed.set(variable);
            fixedCount++;
        }
    }

    /** Fixes the first so many ranked integers at their values in a point. */
    void fix(Ranking ranking, int count, double[] point) {
        for (int rank = 0; rank < Math.min(count, ranking.size()); rank++) {
            int variable = ranking.get(rank);
            confine(variable, Math.rint(point[variable]), Math.rint(point[variable]));
        }
    }

    void add(Row row) {
        builder.addRow(row);
    }

    Problem build() {
        return builder.build();
    }
}
