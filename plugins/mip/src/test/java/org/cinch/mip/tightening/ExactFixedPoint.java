package org.cinch.mip.tightening;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;

/** Propagation by the definition, in exact fractions: every bound from every row's residual, until nothing moves. */
final class ExactFixedPoint {
    /** For each variable the lower bound and the negated upper bound; null for infinite. */
    final Fraction[] bounds;

    boolean infeasible;
    boolean converged;

    ExactFixedPoint(Model model, int rounds) {
        bounds = model.variables().stream()
                .flatMap(variable -> Stream.of(variable.lower(), -variable.upper()))
                .map(bound -> Double.isInfinite(bound) ? null : Fraction.of(bound))
                .toArray(Fraction[]::new);
        for (int round = 0; round < rounds && !converged && !infeasible; round++) {
            converged = true;
            for (Constraint constraint : model.constraints()) {
                LinearConstraint row = (LinearConstraint) constraint;
                propagate(row.terms(), 1, row.upper());
                propagate(row.terms(), -1, -row.lower());
            }
        }
    }

    private void propagate(LinearExpression terms, int sign, double capacity) {
        infeasible |= terms.size() == 0 && capacity < 0;
        for (int target = 0; target < terms.size() && Double.isFinite(capacity) && !infeasible; target++) {
            Fraction rest = Fraction.of(capacity);
            for (int other = 0; other < terms.size() && rest != null; other++) {
                Fraction bound = bounds[least(terms, sign, other)];
                if (other != target) {
                    rest = bound == null ? null : rest.plus(bound.times(-Math.abs((long) terms.coefficient(other))));
                }
            }
            if (rest != null) {
                Fraction reach = rest.over(Math.abs((long) terms.coefficient(target)));
                raise(
                        least(terms, sign, target) ^ 1,
                        (terms.variable(target).isInteger() ? reach.floor() : reach).times(-1));
            }
        }
    }

    private void raise(int bound, Fraction value) {
        if (bounds[bound] == null || value.plus(bounds[bound].times(-1)).top.signum() > 0) {
            bounds[bound] = value;
            converged = false;
            infeasible |= bounds[bound ^ 1] != null
                    && value.plus(bounds[bound ^ 1]).top.signum() > 0;
        }
    }

    private static int least(LinearExpression terms, int sign, int position) {
        return 2 * terms.variable(position).index() + (sign * terms.coefficient(position) > 0 ? 0 : 1);
    }

    record Fraction(BigInteger top, BigInteger bottom) {
        Fraction {
            BigInteger common = bottom.equals(BigInteger.ONE) ? bottom : top.gcd(bottom);
            top = top.divide(common);
            bottom = bottom.divide(common);
        }

        static Fraction of(double whole) {
            return new Fraction(BigInteger.valueOf((long) whole), BigInteger.ONE);
        }

        Fraction plus(Fraction other) {
            return new Fraction(
                    top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction times(long factor) {
            return new Fraction(top.multiply(BigInteger.valueOf(factor)), bottom);
        }

        Fraction over(long divisor) {
            return new Fraction(top, bottom.multiply(BigInteger.valueOf(divisor)));
        }

        Fraction floor() {
            return new Fraction(top.subtract(top.mod(bottom)).divide(bottom), BigInteger.ONE);
        }

        double value() {
            return top.doubleValue() / bottom.doubleValue();
        }
    }
}
