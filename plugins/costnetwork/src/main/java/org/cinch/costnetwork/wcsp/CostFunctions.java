package org.cinch.costnetwork.wcsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cinch.costnetwork.ascent.FloorSum;

/** A cost function network. The values of all variables are numbered in one sequence. */
final class CostFunctions {
    /** A table on two or more distinct variables. Several functions may share one table. */
    static final class Function {
        final int[] scope;
        final CostTable table;

        Function(int[] scope, CostTable table) {
            this.scope = scope;
            this.table = table;
        }
    }

    final String name;

    /** Where each variable's values begin, and where the last one's end. */
    final int[] firstValues;

    /** An assignment that costs more than this is no solution. */
    final double mostCost;

    final double[] unaryCosts;
    final List<Function> functions = new ArrayList<>();
    private double constant;

    CostFunctions(String name, int[] sizes, double mostCost) {
        this.name = name;
        this.mostCost = mostCost;
        firstValues = new int[sizes.length + 1];
        for (int variable = 0; variable < sizes.length; variable++) {
            firstValues[variable + 1] = firstValues[variable] + sizes[variable];
        }
        unaryCosts = new double[firstValues[sizes.length]];
    }

    int variableCount() {
        return firstValues.length - 1;
    }

    int size(int variable) {
        return firstValues[variable + 1] - firstValues[variable];
    }

    double constant() {
        return constant;
    }

    /** No assignment that avoids the forbidden values and tuples costs more than this. */
    double worstCost() {
        FloorSum negated = new FloorSum();
        negated.add(Double.isFinite(constant) ? -constant : 0);
        for (int variable = 0; variable < variableCount(); variable++) {
            DoubleStream costs = Arrays.stream(unaryCosts, firstValues[variable], firstValues[variable + 1]);
            negated.add(-costs.filter(Double::isFinite).max().orElse(0));
        }
        for (Function function : functions) {
            negated.add(-function.table.finiteCosts().max().orElse(0));
        }
        return -negated.value();
    }

    void add(int[] scope, CostTable table) {
        if (scope.length == 0) {
            constant = FloorSum.of(constant, table.costs.length == 0 ? table.defaultCost : table.costs[0]);
        } else if (scope.length == 1) {
            double[] costs = new double[size(scope[0])];
            Arrays.fill(costs, table.defaultCost);
            for (int tuple = 0; tuple < table.costs.length; tuple++) {
                costs[table.value(tuple, 0)] = table.costs[tuple];
            }
            int first = firstValues[scope[0]];
            for (int value = 0; value < costs.length; value++) {
                unaryCosts[first + value] = FloorSum.of(unaryCosts[first + value], costs[value]);
            }
        } else {
            functions.add(new Function(scope, table));
        }
    }
}
