package org.cinch.ampl.nl;

import java.util.List;

/** An expression tree. It can be millions deep, so nothing may recurse on it, and that includes comparing nodes. */
public sealed interface Node {
    /**
     * A number.
     *
     * @param value its finite value
     */
    record Constant(double value) implements Node {}

    /**
     * A variable, or a defined variable that the file has defined by then.
     *
     * @param index its number; the defined ones follow the others
     */
    record Reference(int index) implements Node {}

    /**
     * An operator with its operands.
     *
     * @param operator the operator
     * @param operands as many as it takes
     */
    record Operation(Operator operator, List<Node> operands) implements Node {}

    static Node of(Operator operator, Node first, Node second) {
        return new Operation(operator, List.of(first, second));
    }
}
