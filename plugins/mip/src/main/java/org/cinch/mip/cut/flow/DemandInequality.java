package org.cinch.mip.cut.flow;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.numerics.CompensatedSum;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The inequality {@code inflows >= demand} of a set of nodes, each a row {@code inflows - outflows >= demand}. An
 * inflow may be replaced by its capacity, in which no integer needs a larger coefficient than the demand that can be
 * reached from where it enters (Van Roy and Wolsey 1985; Ortega and Wolsey 2003). To keep that small, a flow between
 * the nodes that the LP solution does not use is counted as an inflow too, rather than as a way to reach more.
 *
 * <p>It is valid for any rows, not only a network's. Take the nodes that are reached from the positive integers whose
 * coefficients were cut back. Those integers pay for these nodes' demand, and the sum of the other rows, which no flow
 * enters from these, shows that the remaining terms pay for the rest.
 *
 * <p>Consecutive periods of a lot-sizing model give its (l, S) inequalities, and one node gives a dicut inequality.
 */
final class DemandInequality {
    /** Sets of nodes are the bits of an int. */
    static final int MOST_NODES = Integer.SIZE;

    private static final double LEAST_VIOLATION = 1e-3;

    /** What is left of a flow's weight after cancellation is rounding noise if it is at most this share. */
    private static final double NOISE = 1e-12;

    private final SeparationLp lp;
    private final Capacities capacities;
    private final IntObjectHashMap<Flow> flowOfVariable = new IntObjectHashMap<>();
    private final List<Flow> flows = new ArrayList<>();
    private final CompensatedSum sum = new CompensatedSum();

    // By node.
    private final double[] demands = new double[MOST_NODES];
    private final int[] reachable = new int[MOST_NODES];

    private int nodeCount;
    private double demand;
    private double error;

    DemandInequality(SeparationLp lp, Capacities capacities) {
        this.lp = lp;
        this.capacities = capacities;
    }

    void clear() {
        flows.forEach(flow -> flowOfVariable.remove(flow.variable));
        flows.clear();
        nodeCount = 0;
        demand = 0;
        error = 0;
    }

    /** Adds {@code form >= 0} as a node. Returns false if it has a free variable; then only clearing is allowed. */
    boolean addNode(LinearForm form) {
        lp.charge(12L * form.size());
        sum.reset(0);
        double nodeError = 0;
        for (int position = 0; position < form.size(); position++) {
            int variable = form.variable(position);
            Side origin = capacities.origin(variable);
            boolean noise = form.isNoise(variable);
            double constant =
                    noise ? form.leastNoise(variable, -1) : -form.coefficient(variable) * lp.bound(variable, origin);
            sum.add(constant);
            nodeError += form.error(variable) + MOST_NODES * LinearForm.ERROR * Math.abs(constant);
            if (!noise && !lp.isFixed(variable)) {
                flowOf(variable, origin).add(nodeCount, origin.sign() * form.coefficient(variable));
            }
        }
        demands[nodeCount] = sum.value() - nodeError;
        demand += demands[nodeCount++];
        error += nodeError;
        return Double.isFinite(demand);
    }

    /**
     * Assembles the inequality, and returns true, if it is violated.
     *
     * @param mixed whether an inflow stays where it is less than its capacity; else every capacity is taken
     */
    boolean write(CutBuilder cut, boolean mixed) {
        if (demand <= lp.uncertainty(error)) {
            return false;
        }
        lp.charge(5L * flows.size() + (long) nodeCount * nodeCount);
        findReachable();
        double supply = 0;
        for (Flow flow : flows) {
            supply += choose(flow, mixed);
            if (supply >= (1 - LEAST_VIOLATION) * demand) {
                return false;
            }
        }
        cut.begin(-demand);
        for (Flow flow : flows) {
            if (flow.usesCapacity) {
                capacities.subtractFrom(cut, flow.variable, flow.weight, flow.limit);
            } else if (flow.limit > 0) {
                cut.add(flow.variable, -flow.origin.sign() * flow.weight, lp.bound(flow.variable, flow.origin));
            } else if (flow.isCancelled()) {
                double range = lp.upper(flow.variable) - lp.lower(flow.variable);
                cut.addConstant(Double.isFinite(range) ? -Math.max(0, flow.net) * range : 0);
            }
        }
        cut.finish();
        return true;
    }

    private Flow flowOf(int variable, Side origin) {
        Flow flow = flowOfVariable.get(variable);
        if (flow == null) {
            flow = new Flow(variable, origin, lp.distance(variable, origin));
            flowOfVariable.put(variable, flow);
            flows.add(flow);
        }
        return flow;
    }

    /** The transitive closure of the flows in use, by Warshall's algorithm. */
    private void findReachable() {
        for (int node = 0; node < nodeCount; node++) {
            reachable[node] = 1 << node;
        }
        for (Flow flow : flows) {
            for (int rest = flow.value > SeparationLp.TIGHT ? flow.tails : 0; rest != 0; rest &= rest - 1) {
                reachable[Integer.numberOfTrailingZeros(rest)] |= flow.heads;
            }
        }
        for (int via = 0; via < nodeCount; via++) {
            for (int node = 0; node < nodeCount; node++) {
                reachable[node] |= (reachable[node] >>> via & 1) != 0 ? reachable[via] : 0;
            }
        }
    }

    /** Decides on a flow's term, and returns its LP value. */
    private double choose(Flow flow, boolean mixed) {
        boolean reachesNoMore = true;
        for (int rest = flow.tails; rest != 0; rest &= rest - 1) {
            reachesNoMore &= (flow.heads & ~reachable[Integer.numberOfTrailingZeros(rest)]) == 0;
        }
        flow.weight = !reachesNoMore ? flow.entering : flow.isCancelled() ? 0 : flow.net;
        flow.limit = flow.weight > 0 ? reachableDemand(flow.heads) : 0;
        if (flow.limit == 0) {
            flow.usesCapacity = false;
            return 0;
        }
        double plain = flow.weight * flow.value;
        double capacity = capacities.value(flow.variable, flow.weight, flow.limit);
        flow.usesCapacity = capacity < (mixed ? plain + SeparationLp.TIGHT : Double.POSITIVE_INFINITY);
        return flow.usesCapacity ? capacity : plain;
    }

    private double reachableDemand(int heads) {
        int reached = 0;
        for (int rest = heads; rest != 0; rest &= rest - 1) {
            reached |= reachable[Integer.numberOfTrailingZeros(rest)];
        }
        lp.charge(4 + Integer.bitCount(reached));
        double total = 0;
        for (int rest = reached; rest != 0; rest &= rest - 1) {
            total += Math.max(0, demands[Integer.numberOfTrailingZeros(rest)]);
        }
        return Math.min(total, demand);
    }

    /** A variable's distance from its origin, with the nodes that it enters and leaves, and its term in the cut. */
    private static final class Flow {
        final int variable;
        final Side origin;
        final double value;
        int heads;
        int tails;

        /** The sum of its positive coefficients, and of all. */
        double entering;

        double net;

        double weight;
        double limit;
        boolean usesCapacity;

        Flow(int variable, Side origin, double value) {
            this.variable = variable;
            this.origin = origin;
            this.value = value;
        }

        void add(int node, double coefficient) {
            net += coefficient;
            if (coefficient > 0) {
                heads |= 1 << node;
                entering += coefficient;
            } else {
                tails |= 1 << node;
            }
        }

        boolean isCancelled() {
            return net <= NOISE * entering;
        }
    }
}
