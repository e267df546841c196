package org.cinch.costnetwork.wcsp;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Writes a network as a linear model, with a binary for each value. */
final class Encoding {
    /** A table is spelt out if that takes no more than this many tuples for each one that is listed. */
    private static final int MOST_GROWTH = 32;

    private final CostFunctions network;
    private final Model model;
    private final Variable[] values;
    private final LinearExpression.Builder objective = LinearExpression.builder();
    private int tupleCount;

    Encoding(CostFunctions network) {
        this.network = network;
        model = new Model(network.name);
        values = new Variable[network.unaryCosts.length];
    }

    Model toModel() {
        boolean possible = Double.isFinite(network.constant());
        objective.add(possible ? network.constant() : 0);
        for (int variable = 0; variable < network.variableCount(); variable++) {
            addVariable(variable);
        }
        for (CostFunctions.Function function : network.functions) {
            CostTable table = function.table;
            boolean small = Slices.canEnumerate(table) && table.volume() <= MOST_GROWTH * (table.costs.length + 1.0);
            if (table.defaultCost == Double.POSITIVE_INFINITY
                    || (small && table.finiteCosts().anyMatch(cost -> cost > 0))) {
                addMarginals(function);
            } else {
                addExceptions(function);
            }
        }
        LinearExpression cost = objective.build();
        model.minimize(cost);
        if (!possible) {
            model.add("forbidden", LinearExpression.sum().atLeast(1));
        } else if (network.worstCost() > network.mostCost) {
            model.add("top", cost.atMost(network.mostCost));
        }
        return model;
    }

    private void addVariable(int variable) {
        LinearExpression.Builder chosen = LinearExpression.builder();
        for (int value = 0; value < network.size(variable); value++) {
            int index = network.firstValues[variable] + value;
            double cost = network.unaryCosts[index];
            values[index] = model.integer("x" + variable + "_" + value, 0, Double.isFinite(cost) ? 1 : 0);
            chosen.add(1, values[index]);
            if (Double.isFinite(cost)) {
                objective.add(cost, values[index]);
            }
        }
        model.add(chosen.build().equalTo(1));
    }

    /** A binary for each allowed tuple; those with a value sum to that value's binary. This is the basic relaxation. */
    private void addMarginals(CostFunctions.Function function) {
        int[] sizes = function.table.sizes;
        LinearExpression.Builder[][] marginals = new LinearExpression.Builder[sizes.length][];
        for (int position = 0; position < sizes.length; position++) {
            marginals[position] = new LinearExpression.Builder[sizes[position]];
            for (int value = 0; value < sizes[position]; value++) {
                marginals[position][value] = LinearExpression.builder().add(-1, binary(function, position, value));
            }
        }
        Slices slices = Slices.of(function.table);
        int[] tuple = new int[sizes.length];
        for (int value = 0; value < sizes[0]; value++) {
            for (int index = 0; index < slices.size(0, value); index++) {
                double cost = slices.read(0, value, index, tuple);
                if (Double.isFinite(cost)) {
                    Variable taken = addTuple(cost);
                    for (int position = 0; position < sizes.length; position++) {
                        marginals[position][tuple[position]].add(1, taken);
                    }
                }
            }
        }
        for (LinearExpression.Builder[] ofPosition : marginals) {
            for (LinearExpression.Builder marginal : ofPosition) {
                model.add(marginal.build().equalTo(0));
            }
        }
    }

    /** The default cost is a constant, and each listed tuple is forbidden, pays a surcharge, or earns a rebate. */
    private void addExceptions(CostFunctions.Function function) {
        CostTable table = function.table;
        objective.add(table.defaultCost);
        for (int tuple = 0; tuple < table.costs.length; tuple++) {
            double surcharge = table.costs[tuple] - table.defaultCost;
            List<Variable> parts = new ArrayList<>();
            for (int position = 0; position < table.sizes.length; position++) {
                parts.add(binary(function, position, table.value(tuple, position)));
            }
            if (surcharge == Double.POSITIVE_INFINITY) {
                model.add(sum(parts).atMost(parts.size() - 1));
            } else if (surcharge > 0) {
                model.add(sum(sum(parts), term(-1, addTuple(surcharge))).atMost(parts.size() - 1));
            } else if (surcharge < 0) {
                Variable taken = addTuple(surcharge);
                parts.forEach(
                        part -> model.add(sum(term(1, taken), term(-1, part)).atMost(0)));
            }
        }
    }

    private Variable addTuple(double cost) {
        Variable taken = model.binary("tuple" + ++tupleCount);
        objective.add(cost, taken);
        return taken;
    }

    private Variable binary(CostFunctions.Function function, int position, int value) {
        return values[network.firstValues[function.scope[position]] + value];
    }
}
