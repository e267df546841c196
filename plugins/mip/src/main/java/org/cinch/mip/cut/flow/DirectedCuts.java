package org.cinch.mip.cut.flow;

import java.util.Arrays;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Separates dicut inequalities by maximum flows (Rardin and Wolsey 1993; Ortega and Wolsey 2003). Each arc can carry
 * the share of a node's demand that its capacity in the LP solution allows, where no module counts for more than that
 * demand. If less than all of it arrives from the supplies, the nodes behind the minimum cut lack capacity. The cut's
 * arcs are then opened and the flow goes on, which gives nested cuts (Koch and Martin 1998). On a Steiner tree problem
 * this is exact separation of the directed cut formulation.
 */
public final class DirectedCuts implements CutFinder {
    private static final double ENOUGH = 0.99;
    private static final double EMPTY = 1e-6;
    private static final int MOST_NESTED = 8;

    private final SeparationLp lp;
    private final Capacities capacities;
    private final Network network;
    private final LinearForm equation;
    private final DemandInequality inequality;
    private final CutBuilder cut;

    /** Twice a node that has a demand, plus 1 if it has that with all arcs reversed. */
    private final IntArrayList terminals = new IntArrayList();

    private final Ranking order = new Ranking();

    // By arc, and valid if the arc's stamp is the terminal's.
    private final double[] room;
    private final double[] carried;
    private final int[] stamps;
    private int stamp;

    /** The nodes from which the terminal can be reached, and for each the first arc on the way. */
    private final IntArrayList reached = new IntArrayList();

    private final int[] firstArcs;
    private int terminal;
    private int direction;

    private DirectedCuts(SeparationLp lp) {
        this.lp = lp;
        capacities = Capacities.of(lp);
        network = Network.of(lp);
        equation = new LinearForm(lp);
        inequality = new DemandInequality(lp, capacities);
        cut = new CutBuilder(lp);
        room = new double[lp.columnCount()];
        carried = new double[lp.columnCount()];
        stamps = new int[lp.columnCount()];
        firstArcs = new int[network.nodeCount()];
        Arrays.fill(firstArcs, Network.NONE);
        for (Network.Commodity commodity : network.commodities()) {
            if (2 * commodity.arcs().count(capacities::isLimitedFlow)
                    > commodity.arcs().size()) {
                commodity.nodes().forEach(this::addTerminal);
            }
        }
    }

    public static CutFinder of(SeparationLp lp) {
        return Capacities.of(lp).limitAnyFlow() ? new DirectedCuts(lp) : NONE;
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        order.clear();
        terminals.forEach(signed -> order.add(signed, lp.search().random().nextDouble()));
        for (int rank = 0; rank < order.size() && budget.remains(); rank++) {
            terminal = order.get(rank) / 2;
            direction = order.get(rank) % 2 == 0 ? 1 : -1;
            if (!separate(false, cuts, budget)) {
                separate(true, cuts, budget);
            }
        }
    }

    private void addTerminal(int node) {
        if (network.demand(node, 1) > SeparationLp.TIGHT) {
            terminals.add(2 * node);
        } else if (network.demand(node, -1) > SeparationLp.TIGHT) {
            terminals.add(2 * node + 1);
        }
    }

    /** If mixed, an arc carries no more than its flow in the LP solution either. Returns whether there was a cut. */
    private boolean separate(boolean mixed, Cuts cuts, RoundBudget budget) {
        stamp++;
        double arrived = 0;
        int found = 0;
        while (arrived < ENOUGH && found < MOST_NESTED && budget.remains()) {
            int supply = searchSupply(mixed);
            if (supply != Network.NONE) {
                arrived += augment(supply);
            } else if (offer(mixed, cuts)) {
                found++;
                openCut();
            } else {
                break;
            }
        }
        return found > 0;
    }

    /** Searches backwards from the terminal, breadth first. */
    private int searchSupply(boolean mixed) {
        reached.forEach(node -> firstArcs[node] = Network.NONE);
        reached.clear();
        reached.add(terminal);
        for (int next = 0; next < reached.size(); next++) {
            int node = reached.get(next);
            Row arcs = network.row(node);
            lp.charge(3L * arcs.size());
            for (int position = 0; position < arcs.size(); position++) {
                int arc = arcs.column(position);
                int other = otherEnd(arc, node);
                if (isReached(other)) {
                    continue;
                }
                prepare(arc, mixed);
                if (residual(arc, node) > EMPTY) {
                    firstArcs[other] = arc;
                    reached.add(other);
                    if (network.demand(other, direction) < 0) {
                        return other;
                    }
                }
            }
        }
        return Network.NONE;
    }

    private void prepare(int arc, boolean mixed) {
        if (stamps[arc] != stamp) {
            stamps[arc] = stamp;
            double demand = network.demand(terminal, direction);
            double capacity = capacities.value(arc, 1, demand);
            room[arc] = (mixed || Double.isInfinite(capacity) ? Math.min(capacity, lp.value(arc)) : capacity) / demand;
            carried[arc] = 0;
            lp.charge(6);
        }
    }

    private double augment(int supply) {
        double amount = 1;
        for (int node = supply; node != terminal; node = otherEnd(firstArcs[node], node)) {
            amount = Math.min(amount, residual(firstArcs[node], otherEnd(firstArcs[node], node)));
        }
        for (int node = supply; node != terminal; node = otherEnd(firstArcs[node], node)) {
            carried[firstArcs[node]] += network.tail(firstArcs[node], direction) == node ? amount : -amount;
        }
        return amount;
    }

    private boolean offer(boolean mixed, Cuts cuts) {
        equation.clear();
        reached.forEach(node -> network.addTo(equation, node, direction));
        inequality.clear();
        boolean violated = inequality.addNode(equation) && inequality.write(cut, mixed);
        cut.offer(cuts);
        return violated;
    }

    private void openCut() {
        for (int position = 0; position < equation.size(); position++) {
            int arc = equation.variable(position);
            if (arc < lp.columnCount() && !isReached(network.tail(arc, direction))) {
                room[arc] = 1;
            }
        }
    }

    /** How much more an arc can bring to one of its ends. */
    private double residual(int arc, int end) {
        return network.head(arc, direction) == end ? room[arc] - carried[arc] : carried[arc];
    }

    private int otherEnd(int arc, int end) {
        return network.head(arc, 1) == end ? network.tail(arc, 1) : network.head(arc, 1);
    }

    private boolean isReached(int node) {
        return node == terminal || firstArcs[node] != Network.NONE;
    }
}
