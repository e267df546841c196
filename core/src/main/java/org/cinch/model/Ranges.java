package org.cinch.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The magnitudes of the numbers in a model's linear part, zeros and infinities aside.
 *
 * @param coefficients those of the rows
 * @param costs those of the objective
 * @param sides the rows' sides
 * @param bounds the variables' bounds
 */
public record Ranges(Range coefficients, Range costs, Range sides, Range bounds) {
    /** Past this, as a magnitude or as a ratio, a double's 16 digits barely resolve the tolerance of 1e-6. */
    private static final double EXTREME = 1e10;

    /** The least and the greatest of some magnitudes; both are 0 if there are none. */
    public record Range(double least, double greatest) {
        private static final Range EMPTY = new Range(0, 0);

        private Range with(double value) {
            double magnitude = Math.abs(value);
            if (magnitude == 0 || Double.isInfinite(magnitude) || (least <= magnitude && magnitude <= greatest)) {
                return this;
            }
            return new Range(least == 0 ? magnitude : Math.min(least, magnitude), Math.max(greatest, magnitude));
        }

        private Range with(LinearExpression terms) {
            Range range = this;
            for (int position = 0; position < terms.size(); position++) {
                range = range.with(terms.coefficient(position));
            }
            return range;
        }
    }

    /** Measures a model. */
    public static Ranges of(Model model) {
        Range coefficients = Range.EMPTY;
        Range sides = Range.EMPTY;
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                coefficients = coefficients.with(row.terms());
                sides = sides.with(row.lower()).with(row.upper());
            }
        }
        Range bounds = Range.EMPTY;
        for (Variable variable : model.variables()) {
            bounds = bounds.with(variable.lower()).with(variable.upper());
        }
        return new Ranges(coefficients, Range.EMPTY.with(model.objective()), sides, bounds);
    }

    /** A sentence for each range that puts the answer at risk. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (coefficients.greatest > EXTREME * Math.min(1, coefficients.least)) {
            warnings.add(warning("coefficients", coefficients));
        }
        // The solver scales the objective, so only the ratio of the costs matters.
        if (costs.greatest > EXTREME * costs.least) {
            warnings.add(warning("costs", costs));
        }
        if (sides.greatest > EXTREME) {
            warnings.add(warning("sides", sides));
        }
        if (bounds.greatest > EXTREME) {
            warnings.add(warning("bounds", bounds));
        }
        return warnings;
    }

    private static String warning(String numbers, Range range) {
        return "the " + numbers + " range from " + LinearExpression.plain(range.least) + " to "
                + LinearExpression.plain(range.greatest)
                + " in magnitude, so rounding errors may spoil the answer; consider other units";
    }
}
