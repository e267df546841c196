package org.cinch.flatzinc.translation;

import java.util.Objects;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/** A number in terms of the model: a variable times 1 or -1, plus an offset. With no variable it is a constant. */
record Operand(@Nullable Variable variable, double sign, double offset) {
    static final Operand FALSE = constant(0);
    static final Operand TRUE = constant(1);

    static Operand constant(double value) {
        return new Operand(null, 1, value);
    }

    static Operand of(Variable variable) {
        return new Operand(variable, 1, 0);
    }

    /** The negation of a truth value. */
    Operand not() {
        return new Operand(variable, -sign, 1 - offset);
    }

    boolean isTrue() {
        return variable == null && offset == 1;
    }

    boolean isFalse() {
        return variable == null && offset == 0;
    }

    double lower() {
        return variable == null ? offset : offset + (sign > 0 ? variable.lower() : -variable.upper());
    }

    double upper() {
        return variable == null ? offset : offset + (sign > 0 ? variable.upper() : -variable.lower());
    }

    double value(Assignment values) {
        return variable == null ? offset : sign * values.value(variable) + offset;
    }

    /** The variable's value at which this operand has a given one. */
    double preimage(double value) {
        return sign * (value - offset);
    }

    /** The variable's values at which this operand is in a set. */
    ValueSet preimage(ValueSet set) {
        return sign > 0 && offset == 0 ? set : preimage(set, 0, set.rangeCount());
    }

    /** Halving keeps the unions short. */
    private ValueSet preimage(ValueSet set, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return preimage(set, from, middle).union(preimage(set, middle, to));
        } else if (from == to) {
            return set;
        }
        double first = preimage(Sets.lower(set, from));
        double last = preimage(Sets.upper(set, from));
        return Sets.range(Math.min(first, last), Math.max(first, last));
    }

    LinearExpression.Builder addTo(LinearExpression.Builder sum, double coefficient) {
        if (variable != null) {
            sum.add(coefficient * sign, variable);
        }
        return sum.add(coefficient * offset);
    }

    LinearExpression expression() {
        return addTo(LinearExpression.builder(), 1).build();
    }

    LinearExpression minus(Operand other) {
        return other.addTo(addTo(LinearExpression.builder(), 1), -1).build();
    }

    /** Unlike the generated one, this takes 0 and -0 for the same, and needs no linking at the start of each solve. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operand operand
                && Objects.equals(variable, operand.variable)
                && (variable == null || sign == operand.sign)
                && offset == operand.offset;
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(variable) + (int) offset;
    }
}
