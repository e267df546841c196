package org.cinch.cp.constraint;

import java.util.List;
import java.util.Optional;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * An integer is the product of two others.
 *
 * @param result the product
 * @param left a factor
 * @param right the other factor, which may be the same variable
 */
public record Product(Variable result, Variable left, Variable right) implements Operation {
    /** Checks that all variables are integers. */
    public Product {
        Integers.integers(List.of(result, left, right));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        long first = Integers.value(left, values);
        long second = Integers.value(right, values);
        long product = first * second;
        boolean overflows = Math.multiplyHigh(first, second) != product >> (Long.SIZE - 1);
        return !overflows && product == Integers.value(result, values);
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        Variable fixed = box.isFixed(left) ? left : right;
        if (!box.isFixed(fixed)) {
            return Optional.empty();
        }
        LinearExpression product = LinearExpression.term(box.lower(fixed), fixed.equals(left) ? right : left);
        return Optional.of(
                List.of(product.minus(LinearExpression.term(1, result)).equalTo(0)));
    }
}
