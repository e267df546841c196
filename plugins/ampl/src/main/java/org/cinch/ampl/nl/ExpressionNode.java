package org.cinch.ampl.nl;

import java.util.List;

/** An expression tree. It can be millions deep, so nothing may recurse on it, and that includes comparing nodes. */
public sealed interface ExpressionNode {
    /**
     * A number.
     *
     * @param value its finite value
     */
    record Constant(double value) implements ExpressionNode {}

    /**
     * A variable, or a defined variable that the file has defined by then.
     *
     * @param index its number; the defined ones follow the others
     */
    record Reference(int index) implements ExpressionNode {}

    /**
     * An operator with its operands.
     *
     * @param operator the operator
     * @param operands as many as it takes
     */
    record Operation(Operator operator, List<ExpressionNode> operands) implements ExpressionNode {}

    static ExpressionNode of(Operator operator, ExpressionNode first, ExpressionNode second) {
        return new Operation(operator, List.of(first, second));
    }
}
