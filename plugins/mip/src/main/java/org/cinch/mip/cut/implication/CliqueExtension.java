package org.cinch.mip.cut.implication;

import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Adds to a clique literals that exclude all its members. They add nothing to the violation, but keep the LP from
 * dodging.
 */
final class CliqueExtension {
    private final SeparationLp lp;
    private final Cliques table;
    private final IntArrayList candidates = new IntArrayList();

    /** A literal is marked if its entry equals the current mark. */
    private final long[] marks;

    private long mark;

    CliqueExtension(SeparationLp lp) {
        this.lp = lp;
        this.table = lp.search().cliques();
        this.marks = new long[2 * lp.columnCount()];
    }

    void extend(IntArrayList clique, RoundBudget budget) {
        collectNeighbours(clique.get(0));
        for (int position = 1; position < clique.size() && candidates.notEmpty(); position++) {
            keepNeighbours(clique.get(position));
        }
        while (candidates.notEmpty() && budget.remains()) {
            int literal = cheapestCandidate();
            clique.add(literal);
            keepNeighbours(literal);
        }
    }

    /** The literal of least reduced cost is the likeliest to turn up in the next LP solution. */
    private int cheapestCandidate() {
        LpSolution solution = lp.search().relaxation().solution();
        int cheapest = candidates.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int position = 0; position < candidates.size(); position++) {
            double cost = Math.abs(solution.reducedCost(Literals.variable(candidates.get(position))));
            if (cost < least) {
                least = cost;
                cheapest = candidates.get(position);
            }
        }
        return cheapest;
    }

    private void collectNeighbours(int literal) {
        candidates.clear();
        marks[literal] = ++mark;
        for (int index = 0; index < table.countWith(literal); index++) {
            int clique = table.cliqueWith(literal, index);
            for (int position = 0; position < table.size(clique); position++) {
                int other = table.literal(clique, position);
                if (marks[other] != mark && !lp.isFixed(Literals.variable(other))) {
                    marks[other] = mark;
                    candidates.add(other);
                }
            }
            lp.charge(table.size(clique));
        }
    }

    private void keepNeighbours(int literal) {
        int kept = 0;
        for (int position = 0; position < candidates.size(); position++) {
            int other = candidates.get(position);
            lp.charge(2 + Math.min(table.countWith(literal), table.countWith(other)));
            if (other != literal && table.exclude(literal, other)) {
                candidates.set(kept++, other);
            }
        }
        while (candidates.size() > kept) {
            candidates.removeAtIndex(candidates.size() - 1);
        }
    }
}
