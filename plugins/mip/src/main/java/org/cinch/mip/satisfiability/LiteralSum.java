package org.cinch.mip.satisfiability;

import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.eclipse.collections.api.block.predicate.primitive.IntPredicate;
import org.eclipse.collections.api.map.primitive.IntObjectMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Weighted literals. A literal is a variable's number, negated for its complement. */
final class LiteralSum {
    private final IntArrayList literals = new IntArrayList(3);
    private final LongArrayList weights = new LongArrayList(3);
    private long least;
    private long most;

    LiteralSum add(long weight, int literal) {
        weights.add(weight);
        literals.add(literal);
        least += Math.min(weight, 0);
        most += Math.max(weight, 0);
        return this;
    }

    /** A copy with one more term. */
    LiteralSum plus(long weight, int literal) {
        LiteralSum sum = new LiteralSum();
        for (int position = 0; position < literals.size(); position++) {
            sum.add(weights.get(position), literals.get(position));
        }
        return sum.add(weight, literal);
    }

    IntArrayList literals() {
        return literals;
    }

    /** The sum of the negative weights. */
    long least() {
        return least;
    }

    /** The sum of the positive weights. */
    long most() {
        return most;
    }

    /** The sum of the weights' magnitudes. */
    long magnitude() {
        return most - least;
    }

    /** The value, given which variables are true. */
    long value(IntPredicate isTrue) {
        long value = 0;
        for (int position = 0; position < literals.size(); position++) {
            int literal = literals.get(position);
            value += isTrue.accept(Math.abs(literal)) == (literal > 0) ? weights.get(position) : 0;
        }
        return value;
    }

    LinearExpression toExpression(IntObjectMap<Variable> variables) {
        LinearExpression.Builder sum = LinearExpression.builder();
        for (int position = 0; position < literals.size(); position++) {
            int literal = literals.get(position);
            double weight = (double) weights.get(position);
            if (literal > 0) {
                sum.add(weight, variables.get(literal));
            } else {
                sum.add(weight).add(-weight, variables.get(-literal));
            }
        }
        return sum.build();
    }
}
