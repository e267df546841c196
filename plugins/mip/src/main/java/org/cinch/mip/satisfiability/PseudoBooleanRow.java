package org.cinch.mip.satisfiability;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;
import org.eclipse.collections.api.block.predicate.primitive.IntPredicate;
import org.eclipse.collections.api.map.primitive.IntObjectMap;

/** A sum of literals that has to be at least its side, at most its side, or both. */
record PseudoBooleanRow(LiteralSum sum, boolean atLeast, boolean atMost, long side) {
    /** No number that evaluating the row can lead to is larger. */
    long magnitude() {
        return sum.magnitude() + Math.abs(side);
    }

    boolean holds(IntPredicate isTrue) {
        long value = sum.value(isTrue);
        return (!atLeast || value >= side) && (!atMost || value <= side);
    }

    /** Rows that say the same while a literal is false, and nothing once it is true. A clause stays a clause. */
    List<PseudoBooleanRow> unless(int literal) {
        List<PseudoBooleanRow> rows = new ArrayList<>();
        if (atLeast) {
            rows.add(new PseudoBooleanRow(sum.plus(Math.max(side - sum.least(), 0), literal), true, false, side));
        }
        if (atMost) {
            rows.add(new PseudoBooleanRow(sum.plus(Math.min(side - sum.most(), 0), literal), false, true, side));
        }
        return rows;
    }

    LinearConstraint toConstraint(IntObjectMap<Variable> variables) {
        double lower = atLeast ? (double) side : Double.NEGATIVE_INFINITY;
        return sum.toExpression(variables).between(lower, atMost ? (double) side : Double.POSITIVE_INFINITY);
    }
}
