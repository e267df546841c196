package org.cinch.mip.cut.implication;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Cuts;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Looks for cliques whose literals add up to more than 1 (Achterberg 2007, 8.7). From each literal that no cut of the
 * round has yet, a short depth-first search takes the heaviest common neighbour first.
 */
public final class HeavyCliques implements CutFinder {
    private static final double LEAST_WEIGHT = 1.02;

    /** How often the search from one literal may reach a maximal clique or a dead end. */
    private static final int MOST_LEAVES = 16;

    private final SeparationLp lp;
    private final WeightedConflictGraph graph;
    private final CliqueExtension extension;
    private final CutBuilder cut;
    private final List<BitSet> candidatesByDepth = new ArrayList<>();
    private final IntArrayList path = new IntArrayList();
    private final IntArrayList best = new IntArrayList();
    private final BitSet covered = new BitSet();
    private double bestWeight;
    private int leaves;

    public HeavyCliques(SeparationLp lp) {
        this.lp = lp;
        graph = new WeightedConflictGraph(lp);
        extension = new CliqueExtension(lp);
        cut = new CutBuilder(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        graph.refresh(budget.half());
        covered.clear();
        RoundBudget extending = budget.half();
        for (int seed = 0; seed < graph.size() && budget.remains(); seed = covered.nextClearBit(seed + 1)) {
            best.clear();
            bestWeight = LEAST_WEIGHT;
            leaves = 0;
            descend(seed, graph.neighbours(seed), 0);
            if (best.notEmpty()) {
                offer(cuts, extending);
            }
        }
    }

    private void descend(int vertex, BitSet allowed, double weightBefore) {
        if (path.size() == candidatesByDepth.size()) {
            candidatesByDepth.add(new BitSet());
        }
        BitSet candidates = candidatesByDepth.get(path.size());
        candidates.clear();
        candidates.or(allowed);
        candidates.and(graph.neighbours(vertex));
        path.add(vertex);
        double weight = weightBefore + graph.weight(vertex);
        double reachable = weight + totalWeight(candidates);
        if (candidates.isEmpty() && weight > bestWeight) {
            bestWeight = weight + Tolerances.EPSILON;
            best.clear();
            best.addAll(path);
        }
        leaves += reachable <= bestWeight ? 1 : 0;
        for (int next = candidates.nextSetBit(0);
                next >= 0 && reachable > bestWeight && leaves < MOST_LEAVES;
                next = candidates.nextSetBit(next + 1)) {
            descend(next, candidates, weight);
            candidates.clear(next);
            reachable -= graph.weight(next);
        }
        path.removeAtIndex(path.size() - 1);
    }

    private double totalWeight(BitSet vertices) {
        double total = 0;
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            total += graph.weight(vertex);
        }
        lp.charge(10 + 2L * vertices.cardinality());
        return total;
    }

    private void offer(Cuts cuts, RoundBudget extending) {
        for (int position = 0; position < best.size(); position++) {
            covered.set(best.get(position));
            best.set(position, graph.literal(best.get(position)));
        }
        if (extending.remains()) {
            extension.extend(best, extending);
        }
        cut.begin(1);
        for (int position = 0; position < best.size(); position++) {
            cut.addLiteral(best.get(position), 1);
        }
        cut.finish();
        cut.offer(cuts);
    }
}
