package org.cinch.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Ranges;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Result;

/** Tells, in floating point and a pass or two over an LP, whether its status deserves an exact look. */
final class Doubt {
    /** The slope that the solver's own check of the duals lets pass. */
    private static final double DUAL_TOLERANCE = 1e-6;

    /** The error of a sum, as a share of its terms' magnitudes. */
    private static final double ROUNDING = 1e-15;

    /** Up to so many nonzeros and variables, an exact solve takes about as long as setting up an ordinary one. */
    private static final int SMALL = 500;

    /** Products of a few numbers that are larger than this, or smaller than its inverse, get lost in tolerances. */
    private static final double TAME = 1e4;

    /** Numbers with more digits than this can differ by less than the tolerances. */
    private static final int TAME_DIGITS = 6;

    /** Numbers with more digits than this have been rounded, so what only their last digits decide means nothing. */
    private static final MathContext MEANT_DIGITS = new MathContext(15);

    /** A spread of magnitudes at which a proof of infeasibility may not reach as far as the solutions lie. */
    private static final double EXTREME = 1e8;

    private final Model lp;

    Doubt(Model lp) {
        this.lp = lp;
    }

    /** A ray is always in doubt, since no tolerance makes up for a row that it leaves however slowly. */
    boolean concerns(Result found) {
        return switch (found.status()) {
            case OPTIMAL ->
                hasCostTowardsInfinity() && found.duals().map(this::mayHideRay).orElse(true);
            case INFEASIBLE -> isSmallAndDelicate() || hasExtremeRange();
            default -> true;
        };
    }

    private boolean hasCostTowardsInfinity() {
        LinearExpression objective = lp.objective();
        for (int position = 0; position < objective.size(); position++) {
            Variable variable = objective.variable(position);
            if (descent(objective.coefficient(position), 0, variable.lower(), variable.upper()) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the duals, with their rounding errors, leave room for a slope towards an infinite bound or side. */
    private boolean mayHideRay(Duals duals) {
        double[] reducedCosts = new double[lp.variables().size()];
        double[] magnitudes = new double[reducedCosts.length];
        add(1, lp.objective(), reducedCosts, magnitudes);
        double largestCost = 0;
        for (double cost : magnitudes) {
            largestCost = Math.max(largestCost, cost);
        }
        double steepest = 0;
        for (Constraint constraint : lp.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            double dual = duals.dual(row);
            add(-dual, row.terms(), reducedCosts, magnitudes);
            steepest = Math.max(steepest, descent(dual, 0, row.lower(), row.upper()));
        }
        for (Variable variable : lp.variables()) {
            double error = ROUNDING * magnitudes[variable.index()];
            steepest = Math.max(
                    steepest, descent(reducedCosts[variable.index()], error, variable.lower(), variable.upper()));
        }
        return steepest > DUAL_TOLERANCE * Math.min(1, largestCost) || (steepest > 0 && isSmallAndDelicate());
    }

    private static void add(double factor, LinearExpression terms, double[] sums, double[] magnitudes) {
        for (int position = 0; factor != 0 && position < terms.size(); position++) {
            double term = factor * terms.coefficient(position);
            sums[terms.variable(position).index()] += term;
            magnitudes[terms.variable(position).index()] += Math.abs(term);
        }
    }

    /** How fast the objective may improve towards an infinite limit, given its slope within an error. */
    private double descent(double slope, double error, double lower, double upper) {
        double rise = lp.sense().sign() * slope;
        return Math.max(Double.isInfinite(lower) ? error + rise : 0, Double.isInfinite(upper) ? error - rise : 0);
    }

    private boolean hasExtremeRange() {
        Ranges ranges = Ranges.of(lp);
        double largest = Math.max(ranges.sides().greatest(), ranges.bounds().greatest());
        return largest > EXTREME
                || ranges.coefficients().greatest()
                        > EXTREME * Math.min(1, ranges.coefficients().least());
    }

    /** Whether the LP is small, and its costs and coefficients are meant as they are written, but are not all tame. */
    private boolean isSmallAndDelicate() {
        List<LinearExpression> lines = new ArrayList<>(List.of(lp.objective()));
        int size = lp.variables().size() + lp.constraints().size();
        for (int row = 0; row < lp.constraints().size() && size <= SMALL; row++) {
            lines.add(((LinearConstraint) lp.constraints().get(row)).terms());
            size += lines.get(row + 1).size();
        }
        boolean delicate = false;
        for (int line = 0; line < lines.size() && size <= SMALL; line++) {
            for (int position = 0; position < lines.get(line).size(); position++) {
                double magnitude = Math.abs(lines.get(line).coefficient(position));
                if (!isTame(magnitude)) {
                    if (new BigDecimal(magnitude, MEANT_DIGITS).doubleValue() != magnitude) {
                        return false;
                    }
                    delicate = true;
                }
            }
        }
        return delicate;
    }

    private static boolean isTame(double magnitude) {
        if (magnitude > TAME || magnitude < 1 / TAME) {
            return false;
        } else if (magnitude == Math.rint(magnitude)) {
            return true;
        }
        double shift = Math.pow(10, TAME_DIGITS - 1 - Math.floor(Math.log10(magnitude)));
        return Math.rint(magnitude * shift) / shift == magnitude;
    }
}
