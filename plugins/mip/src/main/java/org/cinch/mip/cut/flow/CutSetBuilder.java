package org.cinch.mip.cut.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.numerics.Row;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds the {@link CutSet} of a set of one commodity's nodes. The links on the set's boundary are taken out of every
 * commodity, and each part that is left with a demand has to be supplied through them. So the nodes of different
 * commodities need not be matched, which presolve would often make impossible.
 */
final class CutSetBuilder {
    private final SeparationLp lp;
    private final Network network;
    private final Capacities capacities;
    private final DisjointSets parts;

    // By row. The factor of a link that does not enter the set is 0.
    private final BitSet onBoundary = new BitSet();
    private final double[] factors;

    /** By the node that stands for a part. */
    private final double[] demands;

    private IntArrayList nodes = new IntArrayList();
    private DoubleArrayList nodeFactors = new DoubleArrayList();

    CutSetBuilder(SeparationLp lp, Network network, Capacities capacities) {
        this.lp = lp;
        this.network = network;
        this.capacities = capacities;
        parts = new DisjointSets(network.nodeCount());
        factors = new double[lp.modelRowCount()];
        demands = new double[network.nodeCount()];
    }

    /**
     * The cut-sets into a set and, if that is another, out of it. None if an arc without a link crosses its boundary.
     */
    List<CutSet> build(IntSet inside, Network.Commodity reference) {
        onBoundary.clear();
        lp.charge(4L * reference.arcs().size());
        IntList crossing = reference
                .arcs()
                .select(arc -> inside.contains(network.head(arc, 1)) != inside.contains(network.tail(arc, 1)));
        for (int index = 0; index < crossing.size(); index++) {
            Link link = capacities.link(crossing.get(index));
            if (link == null) {
                return List.of();
            }
            onBoundary.set(link.row);
        }
        List<CutSet> found = new ArrayList<>(2);
        IntList entering = crossing.select(arc -> inside.contains(network.head(arc, 1)));
        boolean undirected = add(entering, found) == onBoundary.cardinality();
        if (!undirected) {
            add(crossing.select(arc -> inside.contains(network.tail(arc, 1))), found);
        }
        return found;
    }

    /** Adds the cut-set of some arcs' links if a demand crosses it, and returns the number of links. */
    private int add(IntList arcs, List<CutSet> found) {
        List<Link> links = new ArrayList<>();
        DoubleArrayList linkFactors = new DoubleArrayList();
        BitSet commodities = new BitSet();
        arcs.forEach(arc -> {
            Link link = Objects.requireNonNull(capacities.link(arc));
            if (factors[link.row] == 0) {
                factors[link.row] = 1 / capacities.usage(arc);
                links.add(link);
                linkFactors.add(factors[link.row]);
                addCommodities(lp.row(link.row), link.sign, commodities);
            }
        });
        nodes = new IntArrayList();
        nodeFactors = new DoubleArrayList();
        double demand = 0;
        for (int number = commodities.nextSetBit(0); number >= 0; number = commodities.nextSetBit(number + 1)) {
            demand += addDemand(network.commodities().get(number));
        }
        if (demand > SeparationLp.TIGHT) {
            found.add(new CutSet(links, linkFactors, nodes, nodeFactors, demand));
        }
        links.forEach(link -> factors[link.row] = 0);
        return links.size();
    }

    private void addCommodities(Row link, double sign, BitSet commodities) {
        lp.charge(2L * link.size());
        for (int position = 0; position < link.size(); position++) {
            int column = link.column(position);
            if (sign * link.coefficient(position) > 0 && network.isArc(column)) {
                commodities.set(network.commodityOf(network.head(column, 1)));
            }
        }
    }

    /** Takes either the parts that have a demand or those that have a supply, since both need the same arcs. */
    private double addDemand(Network.Commodity commodity) {
        lp.charge(5L * (commodity.arcs().size() + commodity.nodes().size()));
        commodity.nodes().forEach(parts::isolate);
        IntArrayList removed = new IntArrayList();
        for (int index = 0; index < commodity.arcs().size(); index++) {
            int arc = commodity.arcs().get(index);
            Link link = capacities.link(arc);
            if (link != null && onBoundary.get(link.row)) {
                removed.add(arc);
            } else {
                parts.merge(network.head(arc, 1), network.tail(arc, 1));
            }
        }
        double supply = demand(commodity, removed, -1);
        double demand = demand(commodity, removed, 1);
        int direction = demand >= supply ? 1 : -1;
        if (direction < 0) {
            demand = demand(commodity, removed, -1);
        }
        double weight = Double.POSITIVE_INFINITY;
        for (int index = 0; index < removed.size(); index++) {
            int arc = removed.get(index);
            if (isTaken(network.head(arc, direction)) && !isTaken(network.tail(arc, direction))) {
                weight = Math.min(weight, factor(arc) * capacities.usage(arc));
            }
        }
        if (Double.isInfinite(weight)) {
            return 0;
        }
        for (int index = 0; index < commodity.nodes().size(); index++) {
            if (isTaken(commodity.nodes().get(index))) {
                nodes.add(commodity.nodes().get(index));
                nodeFactors.add(direction * weight);
            }
        }
        return weight * demand;
    }

    /** The total of the parts that have a demand, and that only the cut-set's links enter. */
    private double demand(Network.Commodity commodity, IntList removed, int direction) {
        IntList members = commodity.nodes();
        members.forEach(node -> demands[node] = 0);
        members.forEach(node -> demands[parts.find(node)] += network.demand(node, direction));
        for (int index = 0; index < removed.size(); index++) {
            int arc = removed.get(index);
            int part = parts.find(network.head(arc, direction));
            if (factor(arc) == 0 && part != parts.find(network.tail(arc, direction))) {
                demands[part] = 0;
            }
        }
        double total = 0;
        for (int index = 0; index < members.size(); index++) {
            total += Math.max(0, demands[members.get(index)]);
        }
        return total;
    }

    private boolean isTaken(int node) {
        return demands[parts.find(node)] > SeparationLp.TIGHT;
    }

    private double factor(int arc) {
        return factors[Objects.requireNonNull(capacities.link(arc)).row];
    }
}
