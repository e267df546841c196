package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Checks rays in exact arithmetic. Towards an infinite bound a ray of doubles may be off by its rounding errors. */
final class Rays {
    private static final double ROUNDING = 1e-10;

    private Rays() {}

    static void assertProvesInfeasible(Model model, Map<LinearConstraint, Double> multipliers) {
        BigDecimal excess = BigDecimal.ZERO;
        Map<Variable, BigDecimal> combined = new HashMap<>();
        for (Map.Entry<LinearConstraint, Double> multiplier : multipliers.entrySet()) {
            LinearConstraint row = multiplier.getKey();
            BigDecimal factor = new BigDecimal(multiplier.getValue());
            assertThat(model.constraints()).contains(row);
            excess = excess.add(least(factor, row.lower(), row.upper()));
            for (Variable variable : row.variables()) {
                combined.merge(
                        variable, factor.multiply(new BigDecimal(row.terms().coefficient(variable))), BigDecimal::add);
            }
        }
        for (Variable variable : combined.keySet()) {
            excess = excess.add(least(combined.get(variable).negate(), variable.lower(), variable.upper()));
        }
        assertThat(excess.doubleValue()).isGreaterThan(100 * ROUNDING);
    }

    static void assertProvesUnbounded(Model model, Map<Variable, Double> direction) {
        assertThat(model.sense().sign() * rate(model.objective(), direction)).isLessThan(-100 * ROUNDING);
        model.variables()
                .forEach(variable -> assertStaysWithin(direction.get(variable), variable.lower(), variable.upper()));
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            assertStaysWithin(rate(row.terms(), direction), row.lower(), row.upper());
        }
    }

    /** The least product of a factor and a value within some bounds, which must be finite. */
    static BigDecimal least(BigDecimal factor, double lower, double upper) {
        double bound = factor.signum() > 0 ? lower : upper;
        if (Double.isInfinite(bound)) {
            assertThat(factor.doubleValue()).isCloseTo(0, within(ROUNDING));
            return BigDecimal.ZERO;
        }
        return factor.multiply(new BigDecimal(bound));
    }

    private static void assertStaysWithin(double rate, double lower, double upper) {
        assertThat(Math.abs(rate) <= ROUNDING || Double.isInfinite(rate > 0 ? upper : lower))
                .isTrue();
    }

    private static double rate(LinearExpression expression, Map<Variable, Double> direction) {
        return expression.variables().stream()
                .map(variable -> new BigDecimal(expression.coefficient(variable))
                        .multiply(new BigDecimal(direction.get(variable))))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
