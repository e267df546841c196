package org.cinch.ampl.translation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cinch.ampl.nl.ExpressionNode;
import org.cinch.ampl.nl.Operator;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates trees in an algebra, without recursion. Constant factors are handed down, and the terms of nested sums go
 * straight into the outermost one, so a long chain of additions takes linear time and adds no depth.
 */
final class Evaluation<T> {
    private final Algebra<T> algebra;
    private final List<Variable> variables;

    /** Of the variables that have been used, and the defined variables that fit the algebra. */
    private final IntObjectHashMap<T> values = new IntObjectHashMap<>();

    private final Deque<Term<T>> pending = new ArrayDeque<>();

    private static final class Sum<T> {
        private final List<T> parts = new ArrayList<>(1);
        private final DoubleArrayList factors = new DoubleArrayList(1);
        private double constant;

        private void add(double factor, T part) {
            factors.add(factor);
            parts.add(part);
        }
    }

    /** A multiple of a node that is to be added to a sum. It has operands once those have been set under way. */
    private record Term<T>(double factor, ExpressionNode node, Sum<T> target, List<Sum<T>> operands) {}

    Evaluation(Algebra<T> algebra, List<Variable> variables) {
        this.algebra = algebra;
        this.variables = variables;
    }

    void define(int index, ExpressionNode tree) {
        T value = evaluate(LinearExpression.sum(), tree);
        if (value != null) {
            values.put(index, value);
        }
    }

    /** A linear part plus a tree, or nothing if that does not fit the algebra. */
    @Nullable
    T evaluate(LinearExpression linear, ExpressionNode tree) {
        Sum<T> whole = new Sum<>();
        whole.add(1, algebra.of(linear));
        pending.clear();
        push(1, tree, whole);
        while (!pending.isEmpty()) {
            Term<T> term = pending.pop();
            if (term.node instanceof ExpressionNode.Constant constant) {
                term.target.constant += term.factor * constant.value();
            } else if (term.node instanceof ExpressionNode.Operation operation && term.operands.isEmpty()) {
                expand(term.factor, operation, term.target);
            } else {
                T value = value(term);
                if (value == null) {
                    return null;
                }
                term.target.add(term.factor, value);
            }
        }
        return total(whole);
    }

    private void expand(double factor, ExpressionNode.Operation operation, Sum<T> target) {
        Operator operator = operation.operator();
        List<ExpressionNode> operands = operation.operands();
        ExpressionNode first = operands.get(0);
        ExpressionNode last = operands.get(operands.size() - 1);
        if (operator == Operator.PLUS || operator == Operator.SUM) {
            for (int position = operands.size() - 1; position >= 0; position--) {
                push(factor, operands.get(position), target);
            }
        } else if (operator == Operator.MINUS) {
            push(-factor, last, target);
            push(factor, first, target);
        } else if (operator == Operator.NEGATE) {
            push(-factor, first, target);
        } else if (operator == Operator.LESS) {
            push(
                    factor,
                    ExpressionNode.of(
                            Operator.MAX,
                            ExpressionNode.of(Operator.MINUS, first, last),
                            new ExpressionNode.Constant(0)),
                    target);
        } else if (operator == Operator.TIMES && first instanceof ExpressionNode.Constant constant) {
            push(factor * constant.value(), last, target);
        } else if (operator == Operator.TIMES && last instanceof ExpressionNode.Constant constant) {
            push(factor * constant.value(), first, target);
        } else if (operator == Operator.DIVIDE
                && last instanceof ExpressionNode.Constant constant
                && constant.value() != 0) {
            push(factor / constant.value(), first, target);
        } else {
            List<Sum<T>> sums = new ArrayList<>(operands.size());
            operands.forEach(operand -> sums.add(new Sum<>()));
            pending.push(new Term<>(factor, operation, target, sums));
            for (int position = operands.size() - 1; position >= 0; position--) {
                push(1, operands.get(position), sums.get(position));
            }
        }
    }

    private void push(double factor, ExpressionNode node, Sum<T> target) {
        pending.push(new Term<>(factor, node, target, List.of()));
    }

    private @Nullable T value(Term<T> term) {
        if (term.node instanceof ExpressionNode.Operation operation) {
            List<T> operands = new ArrayList<>(term.operands.size());
            term.operands.forEach(operand -> operands.add(total(operand)));
            return algebra.apply(operation.operator(), operands);
        }
        int index = ((ExpressionNode.Reference) term.node).index();
        if (index < variables.size() && !values.containsKey(index)) {
            values.put(index, algebra.of(LinearExpression.term(1, variables.get(index))));
        }
        return values.get(index);
    }

    private T total(Sum<T> sum) {
        boolean isPart = sum.parts.size() == 1 && sum.factors.get(0) == 1 && sum.constant == 0;
        return isPart ? sum.parts.get(0) : algebra.sum(sum.constant, sum.factors, sum.parts);
    }
}
