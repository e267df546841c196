package org.cinch.mip.satisfiability;

import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.eclipse.collections.api.map.primitive.IntObjectMap;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Weighted literals. A literal is a variable's number, negated for its complement. */
final class LiteralSum {
    private final IntArrayList literals = new IntArrayList(3);
    private final DoubleArrayList weights = new DoubleArrayList(3);

    LiteralSum add(double weight, int literal) {
        weights.add(weight);
        literals.add(literal);
        return this;
    }

    IntArrayList literals() {
        return literals;
    }

    LinearExpression toExpression(IntObjectMap<Variable> variables) {
        LinearExpression.Builder sum = LinearExpression.builder();
        for (int position = 0; position < literals.size(); position++) {
            int literal = literals.get(position);
            double weight = weights.get(position);
            if (literal > 0) {
                sum.add(weight, variables.get(literal));
            } else {
                sum.add(weight).add(-weight, variables.get(-literal));
            }
        }
        return sum.build();
    }
}
