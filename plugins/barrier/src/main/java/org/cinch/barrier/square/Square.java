package org.cinch.barrier.square;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Lock;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The constraint {@code bound >= weight * (base - centre)^2}. With a switch, the centre is zero, and so is the base
 * unless the switch is on.
 *
 * @param weight a positive number
 * @param onValue the switch's value when it is on: 0 or 1
 * @param guess where the first tangent touches; without a switch, a second one mirrors it
 * @param precision the share of the feasibility tolerance by which the bound may fall short
 */
public record Square(
        Variable bound,
        double weight,
        Variable base,
        double centre,
        @Nullable Variable toggle,
        int onValue,
        double guess,
        double precision)
        implements Constraint {
    @Override
    public List<Variable> variables() {
        return toggle == null ? List.of(bound, base) : List.of(bound, base, toggle);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        boolean isOff = toggle != null && Math.abs(values.value(toggle) - onValue) > 0.5;
        return holds(values.value(bound), values.value(base), isOff, values.tolerances());
    }

    @Override
    public Lock lock(Variable variable) {
        if (variable.equals(toggle)) {
            return onValue == 1 ? Lock.DOWN : Lock.UP;
        }
        return variable.equals(bound) ? Lock.DOWN : Lock.BOTH;
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        if (toggle != null && box.isFixed(toggle)) {
            return Optional.of(
                    box.lower(toggle) == onValue
                            ? List.of(new Square(bound, weight, base, 0, null, 1, guess, precision))
                            : List.of(
                                    LinearExpression.term(1, base).equalTo(0),
                                    LinearExpression.term(1, bound).atLeast(0)));
        }
        if (box.isFixed(base) && (toggle == null || box.lower(base) == 0)) {
            return Optional.of(List.of(LinearExpression.term(1, bound).atLeast(at(box.lower(base)))));
        }
        return Optional.empty();
    }

    /** The least bound for a value of the base. */
    public double at(double value) {
        return weight * (value - centre) * (value - centre);
    }

    boolean holds(double boundValue, double baseValue, boolean isOff, Tolerances tolerances) {
        double least = at(baseValue);
        return tolerances.isWithin((least - boundValue) / precision, Double.NEGATIVE_INFINITY, 0, least / precision / 4)
                && !(isOff && Math.abs(baseValue) > tolerances.feasibility());
    }
}
