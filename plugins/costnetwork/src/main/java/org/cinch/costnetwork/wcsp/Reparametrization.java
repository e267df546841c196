package org.cinch.costnetwork.wcsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.cinch.costnetwork.ascent.FloorSum;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A dual point of a network's basic relaxation: for each function and each value in its scope, which together make an
 * arc, the cost that has moved from the function to the value. The bound is the sum of all least costs after that.
 */
final class Reparametrization {
    /** A function whose tuples can be enumerated, with a cursor over them. */
    final class Factor {
        final int[] scope;
        final Slices slices;

        /** The values of the tuple that was read last. */
        final int[] tuple;

        private final int[] firstArcs;

        private Factor(int[] scope, Slices slices, int[] firstArcs) {
            this.scope = scope;
            this.slices = slices;
            this.firstArcs = firstArcs;
            tuple = new int[scope.length];
        }

        int arc(int position, int value) {
            return firstArcs[position] + value;
        }

        /** The number of a value among those of all variables. */
        int global(int position, int value) {
            return network.firstValues[scope[position]] + value;
        }

        int size(int position) {
            return network.size(scope[position]);
        }

        /** Moves the cursor to a tuple, and returns what is left of its cost. */
        double read(int position, int value, int index) {
            double cost = slices.read(position, value, index, tuple);
            for (int other = 0; other < scope.length; other++) {
                cost -= moved[arc(other, tuple[other])];
            }
            return cost;
        }
    }

    final List<Factor> factors = new ArrayList<>();

    /** By arc. */
    final double[] moved;

    /** A bound above this proves that there is no solution. */
    final double ceiling;

    private final CostFunctions network;
    private final int[][] factorsOfVariables;

    /** The network's constant, and the least costs of the functions that are too large to take part. */
    private final FloorSum constant = new FloorSum();

    Reparametrization(CostFunctions network) {
        this.network = network;
        ceiling = Math.min(network.mostCost, network.worstCost());
        constant.add(network.constant());
        IntArrayList[] incident = new IntArrayList[network.variableCount()];
        Arrays.setAll(incident, variable -> new IntArrayList());
        IdentityHashMap<CostTable, Slices> shared = new IdentityHashMap<>();
        int arcCount = 0;
        for (CostFunctions.Function function : network.functions) {
            if (!Slices.canEnumerate(function.table)) {
                constant.add(function.table.finiteCosts().min().orElseThrow());
                continue;
            }
            int[] firstArcs = new int[function.scope.length];
            for (int position = 0; position < firstArcs.length; position++) {
                firstArcs[position] = arcCount;
                arcCount += function.table.sizes[position];
                incident[function.scope[position]].add(factors.size());
            }
            factors.add(new Factor(function.scope, shared.computeIfAbsent(function.table, Slices::of), firstArcs));
        }
        moved = new double[arcCount];
        factorsOfVariables = Arrays.stream(incident).map(IntArrayList::toArray).toArray(int[][]::new);
    }

    int[] factorsOf(int variable) {
        return factorsOfVariables[variable];
    }

    /** Sets a sum to a value's cost with all that has moved to it. */
    void sumCost(int variable, int value, FloorSum sum) {
        sum.reset(network.unaryCosts[network.firstValues[variable] + value]);
        for (int index : factorsOf(variable)) {
            Factor factor = factors.get(index);
            int position = 0;
            while (factor.scope[position] != variable) {
                position++;
            }
            sum.add(moved[factor.arc(position, value)]);
        }
    }

    double certify() {
        FloorSum bound = new FloorSum();
        FloorSum least = new FloorSum();
        FloorSum cost = new FloorSum();
        bound.add(constant);
        for (int variable = 0; variable < network.variableCount(); variable++) {
            least.reset(Double.POSITIVE_INFINITY);
            for (int value = 0; value < network.size(variable); value++) {
                sumCost(variable, value, cost);
                least.lowerTo(cost);
            }
            bound.add(least);
        }
        for (Factor factor : factors) {
            least.reset(Double.POSITIVE_INFINITY);
            for (int value = 0; value < factor.size(0); value++) {
                for (int index = 0; index < factor.slices.size(0, value); index++) {
                    cost.reset(factor.slices.read(0, value, index, factor.tuple));
                    for (int position = 0; position < factor.scope.length; position++) {
                        cost.add(-moved[factor.arc(position, factor.tuple[position])]);
                    }
                    least.lowerTo(cost);
                }
            }
            bound.add(least);
        }
        return bound.value() > ceiling ? Double.POSITIVE_INFINITY : bound.value();
    }
}
