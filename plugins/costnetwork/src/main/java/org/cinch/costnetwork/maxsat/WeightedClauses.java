package org.cinch.costnetwork.maxsat;

import java.util.BitSet;
import java.util.Optional;
import org.cinch.costnetwork.ascent.FloorSum;
import org.cinch.format.FormulaReader.Encoding;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Weighted clauses in flat arrays. Variable {@code v} has the literal {@code 2v} and its negation {@code 2v + 1}, and
 * occurs at most once in a clause.
 */
final class WeightedClauses {
    /** Each variable's number in the file. */
    final int[] numbers;

    /** Where each clause begins among the literals, and where the last one ends. */
    final int[] starts;

    final int[] literals;

    /** Infinite for a hard clause. */
    final double[] weights;

    WeightedClauses(int[] numbers, int[] starts, int[] literals, double[] weights) {
        this.numbers = numbers;
        this.starts = starts;
        this.literals = literals;
        this.weights = weights;
    }

    int size(int clause) {
        return starts[clause + 1] - starts[clause];
    }

    /** No assignment that satisfies the hard clauses costs more than this. */
    double softWeight() {
        FloorSum negated = new FloorSum();
        for (double weight : weights) {
            negated.add(Double.isFinite(weight) ? -weight : 0);
        }
        return -negated.value();
    }

    /**
     * A covering row for each clause, with a binary that pays for a soft one.
     *
     * @param foldsUnits whether a soft unit clause becomes a term and a constant, which must then cancel exactly
     */
    Encoding encode(int variableCount, boolean foldsUnits) {
        Model model = new Model("unnamed");
        BitSet occurring = new BitSet();
        for (int literal : literals) {
            occurring.set(literal >> 1);
        }
        Variable[] variables = new Variable[numbers.length];
        occurring.stream().forEach(variable -> variables[variable] = model.binary("x" + numbers[variable]));
        LinearExpression.Builder objective = LinearExpression.builder();
        for (int clause = 0; clause < weights.length; clause++) {
            LinearExpression.Builder satisfied = LinearExpression.builder();
            for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
                int negated = literals[entry] & 1;
                satisfied.add(1 - 2 * negated, variables[literals[entry] >> 1]).add(negated);
            }
            double weight = weights[clause];
            if (Double.isFinite(weight) && foldsUnits && size(clause) <= 1) {
                objective.add(weight).add(-weight, satisfied.build());
                continue;
            }
            if (Double.isFinite(weight)) {
                Variable violated = model.binary("violated" + (clause + 1));
                satisfied.add(1, violated);
                objective.add(weight, violated);
            }
            model.add(satisfied.build().atLeast(1));
        }
        model.minimize(objective.build());
        return new Encoding(model, variableCount, Optional.of(values -> cost(variables, values)));
    }

    private long cost(Variable[] variables, Assignment values) {
        long cost = 0;
        for (int clause = 0; clause < weights.length; clause++) {
            boolean pays = Double.isFinite(weights[clause]);
            for (int entry = starts[clause]; pays && entry < starts[clause + 1]; entry++) {
                pays = (values.value(variables[literals[entry] >> 1]) > 0.5) == ((literals[entry] & 1) == 1);
            }
            cost += pays ? (long) weights[clause] : 0;
        }
        return cost;
    }
}
