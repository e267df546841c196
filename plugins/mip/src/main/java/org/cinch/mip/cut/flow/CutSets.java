package org.cinch.mip.cut.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Cuts;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Cut-set and flow cut-set inequalities of network design, with one commodity or many (Atamtürk 2002; Achterberg and
 * Raack 2010). The sets tried are single nodes, the clusters that arise when the widest links are contracted one by
 * one, and the sets that differ in one node from the most violated so far. All sets are remembered with their demands,
 * so that a later round rates them at the cost of their links.
 */
public final class CutSets implements CutFinder {
    /** A set that misses by less than this many modules may still give a cut in which some flows stay. */
    private static final double NEAR_MISS = -0.1;

    /** One that misses by less than this is worth varying. */
    private static final double FAR_MISS = -1;

    /** The best sets are varied again while none is clearly violated. */
    private static final int MOST_PASSES = 3;

    /** The remembered sets may hold this many nodes in all. */
    private static final long MOST_REMEMBERED = 500_000;

    private final SeparationLp lp;
    private final Network network;
    private final Capacities capacities;
    private final CutSetBuilder builder;
    private final Derivation derivation;
    private final LinearForm equation;

    /** Commodities that between them have most links. The sets are sets of their nodes. */
    private final List<Network.Commodity> references = new ArrayList<>();

    private final Set<IntSet> triedSets = new HashSet<>();
    private final Set<IntSet> variedSets = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final Ranking ranking = new Ranking();
    private long remembered;
    private int nearMisses;
    private boolean anyViolated;

    private CutSets(SeparationLp lp, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        network = Network.of(lp);
        capacities = Capacities.of(lp);
        builder = new CutSetBuilder(lp, network, capacities);
        equation = new LinearForm(lp);
        chooseReferences();
    }

    public static CutFinder of(SeparationLp lp, Derivation derivation) {
        return Capacities.of(lp).haveLinks() ? new CutSets(lp, derivation) : NONE;
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        ranking.clear();
        anyViolated = false;
        nearMisses = 0;
        for (int index = 0; index < candidates.size(); index++) {
            rate(index);
        }
        RoundBudget search = budget.half();
        RoundBudget clustering = search.half();
        for (Network.Commodity reference : references) {
            for (int index = 0; index < reference.nodes().size() && search.remains(); index++) {
                trySet(IntHashSet.newSetWith(reference.nodes().get(index)), reference);
            }
            tryClusters(reference, clustering);
        }
        for (int pass = 0; pass < MOST_PASSES && (pass == 0 || !anyViolated); pass++) {
            IntArrayList best = new IntArrayList();
            for (int rank = 0; rank < ranking.size(); rank++) {
                best.add(ranking.get(rank));
            }
            for (int rank = 0; rank < best.size() && search.remains(); rank++) {
                vary(candidates.get(best.get(rank)), search);
            }
        }
        for (int rank = 0; rank < nearMisses && budget.remains(); rank++) {
            derive(candidates.get(ranking.get(rank)).cutSet(), cuts);
        }
    }

    private void chooseReferences() {
        Ranking largest = new Ranking();
        for (int number = 0; number < network.commodities().size(); number++) {
            largest.add(number, network.commodities().get(number).arcs().size());
        }
        BitSet covered = new BitSet();
        for (int rank = 0; rank < largest.size(); rank++) {
            Network.Commodity commodity = network.commodities().get(largest.get(rank));
            IntList links = commodity.arcs().collectInt(this::linkRow, new IntArrayList());
            if (2 * links.count(row -> row != Network.NONE && !covered.get(row)) > links.size()) {
                references.add(commodity);
                links.select(row -> row != Network.NONE).forEach(covered::set);
            }
        }
    }

    private int linkRow(int arc) {
        Link link = capacities.link(arc);
        return link == null ? Network.NONE : link.row;
    }

    private void tryClusters(Network.Commodity reference, RoundBudget budget) {
        Ranking widest = new Ranking();
        reference.arcs().forEach(arc -> widest.add(arc, width(arc)));
        lp.charge(Ranking.WORK_PER_INDEX * widest.size());
        IntObjectHashMap<IntSet> clusters = new IntObjectHashMap<>();
        reference.nodes().forEach(node -> clusters.put(node, IntHashSet.newSetWith(node)));
        for (int rank = 0; rank < widest.size() && budget.remains(); rank++) {
            int arc = widest.get(rank);
            IntSet first = clusters.get(network.head(arc, 1));
            if (!first.contains(network.tail(arc, 1))) {
                IntSet merged = first.union(clusters.get(network.tail(arc, 1)));
                merged.forEach(node -> clusters.put(node, merged));
                trySet(merged, reference);
            }
        }
    }

    /**
     * Whether a link is open, and the modules that it leaves unused, with some chance in it so that each round tries
     * other clusters.
     */
    private double width(int arc) {
        Link link = capacities.link(arc);
        if (link == null) {
            return Double.POSITIVE_INFINITY;
        }
        double modules = link.moduleTotal();
        double unused = Math.min(modules, lp.distance(lp.slack(link.row)) / link.size(0));
        return (SeparationLp.TIGHT + Math.min(1, modules) + 2 * unused)
                * (0.5 + lp.search().random().nextDouble());
    }

    /** Moves each end of an arc in use that crosses the boundary to the other side. */
    private void vary(Candidate candidate, RoundBudget budget) {
        IntSet inside = candidate.inside();
        if (!variedSets.add(inside)) {
            return;
        }
        IntList arcs = candidate.reference().arcs();
        lp.charge(4L * arcs.size());
        for (int index = 0; index < arcs.size() && budget.remains(); index++) {
            int head = network.head(arcs.get(index), 1);
            int tail = network.tail(arcs.get(index), 1);
            if (inside.contains(head) != inside.contains(tail) && width(arcs.get(index)) > 0.01) {
                trySet(inside.symmetricDifference(IntHashSet.newSetWith(head)), candidate.reference());
                trySet(inside.symmetricDifference(IntHashSet.newSetWith(tail)), candidate.reference());
            }
        }
    }

    private void trySet(IntSet nodes, Network.Commodity reference) {
        lp.charge(10L * nodes.size());
        IntSet inside = 2 * nodes.size() > reference.nodes().size()
                ? reference.nodes().reject(nodes::contains, new IntHashSet())
                : nodes;
        if (remembered < MOST_REMEMBERED && triedSets.add(inside)) {
            remembered += inside.size();
            for (CutSet cutSet : builder.build(inside, reference)) {
                remembered += cutSet.nodes().size() + cutSet.links().size();
                candidates.add(new Candidate(inside, reference, cutSet));
                rate(candidates.size() - 1);
            }
        }
    }

    private void rate(int candidate) {
        double violation = candidates.get(candidate).cutSet().violation(lp);
        anyViolated |= violation > -NEAR_MISS;
        nearMisses += violation > NEAR_MISS ? 1 : 0;
        if (violation > FAR_MISS) {
            ranking.add(candidate, violation);
        }
    }

    /** Tries the sum with the flows of the links that have room, and then with all capacities. */
    private void derive(CutSet cutSet, Cuts cuts) {
        equation.clear();
        for (int index = 0; index < cutSet.nodes().size(); index++) {
            network.addTo(
                    equation, cutSet.nodes().get(index), cutSet.nodeFactors().get(index));
        }
        addLinks(cutSet, true);
        derivation.derive(equation, cuts);
        if (addLinks(cutSet, false)) {
            derivation.derive(equation, cuts);
        }
    }

    private boolean addLinks(CutSet cutSet, boolean tight) {
        boolean added = false;
        for (int index = 0; index < cutSet.links().size(); index++) {
            Link link = cutSet.links().get(index);
            if ((lp.distance(lp.slack(link.row)) <= SeparationLp.TIGHT) == tight) {
                equation.addEquation(link.row, -link.sign * cutSet.factors().get(index));
                added = true;
            }
        }
        return added;
    }

    private record Candidate(IntSet inside, Network.Commodity reference, CutSet cutSet) {}
}
