package org.cinch.mip.heuristic.neighbourhood;

import java.util.BitSet;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.SubMip;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A copy of the problem on its way to becoming a sub-MIP, and how many of its open integers ought to be fixed. */
final class SubMipBuilder implements SubMip {
    private final Search search;
    private final Domain domain;
    private final Budget budget;
    private final Problem.Builder builder;
    private final IntArrayList integers = new IntArrayList();
    private final BitSet free = new BitSet();
    private final Ranking proposals = new Ranking();
    private final double[] proposedValues;
    private final double leastFreeShare;
    private final double mostFreeShare;
    private int fixedCount;
    private boolean isCentred;
    private boolean isSteered;

    SubMipBuilder(Search search, Budget budget, FreeShare share) {
        this.search = search;
        this.budget = budget;
        leastFreeShare = share.least();
        mostFreeShare = share.most();
        domain = search.domain();
        builder = search.copyProblem();
        proposedValues = new double[domain.size()];
        for (int variable = 0; variable < domain.size(); variable++) {
            if (Variables.isDecision(search.problem(), variable)
                    && domain.globalLower(variable) < domain.globalUpper(variable)) {
                integers.add(variable);
                free.set(variable);
            }
        }
    }

    @Override
    public int integerCount() {
        return integers.size();
    }

    @Override
    public int integer(int position) {
        return integers.get(position);
    }

    @Override
    public int fewestFixings() {
        return (int) Math.ceil((1 - mostFreeShare) * integers.size());
    }

    @Override
    public int mostFixings() {
        return (int) Math.ceil((1 - leastFreeShare) * integers.size());
    }

    @Override
    public double freeShare() {
        return Math.min(mostFreeShare, 1 - (double) fixedCount / integers.size());
    }

    @Override
    public void setBounds(int variable, double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("column " + variable + " can't be confined to " + lower + ".." + upper);
        }
        double from = Variables.clampGlobally(domain, variable, lower);
        double to = Variables.clampGlobally(domain, variable, upper);
        builder.setBounds(variable, from, to);
        if (from == to && free.get(variable)) {
            free.clear(variable);
            fixedCount++;
        }
    }

    @Override
    public void propose(int variable, double value, double score) {
        proposedValues[variable] = Math.rint(value);
        proposals.add(variable, score);
    }

    @Override
    public void fixBest(int count) {
        for (int rank = 0; rank < Math.min(count, proposals.size()); rank++) {
            int variable = proposals.get(rank);
            setBounds(variable, proposedValues[variable], proposedValues[variable]);
        }
    }

    @Override
    public void addRow(Row row) {
        builder.addRow(row);
    }

    @Override
    public boolean isOutOfWork() {
        return budget.isSpent();
    }

    @Override
    public long iterationLimit() {
        return budget.iterations();
    }

    @Override
    public double[] centre() {
        if (search.solutions().count() == 0) {
            throw new IllegalStateException("a sub-MIP has no centre before there is a solution");
        }
        isCentred = true;
        return Centre.of(search).values();
    }

    @Override
    public void replaceObjective(double[] costs, double highestObjective) {
        Problem problem = search.problem();
        if (costs.length != problem.columnCount() || Double.isNaN(highestObjective)) {
            throw new IllegalArgumentException("a sub-MIP is steered by " + problem.columnCount()
                    + " costs and a number, not by " + costs.length + " costs and " + highestObjective);
        }
        SparseVector objective = new SparseVector(costs.length);
        builder.dropObjective();
        for (int variable = 0; variable < costs.length; variable++) {
            builder.setCost(variable, costs[variable]);
            if (problem.cost(variable) != 0) {
                objective.set(variable, problem.cost(variable));
            }
        }
        double limit = Math.min(highestObjective, search.solutions().cutoff());
        if (limit < Double.POSITIVE_INFINITY) {
            builder.addRow(Row.of(Double.NEGATIVE_INFINITY, objective, limit - problem.offset()));
        }
        isSteered = true;
    }

    /** Demands that one of the free binaries that are 1 at a point become 0, if there are any. */
    void exclude(double[] point) {
        SparseVector ones = new SparseVector(point.length);
        free.stream()
                .filter(variable -> domain.isBinary(variable) && point[variable] == 1)
                .forEach(variable -> ones.set(variable, 1));
        if (ones.size() > 0) {
            builder.addRow(Row.of(Double.NEGATIVE_INFINITY, ones, ones.size() - 1));
        }
    }

    /** Whether the neighbourhood has asked for the centre. */
    boolean isCentred() {
        return isCentred;
    }

    /** Whether the neighbourhood has replaced the objective. */
    boolean isSteered() {
        return isSteered;
    }

    Problem build() {
        return builder.build();
    }
}
