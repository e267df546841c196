package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.numerics.Tolerances;

/** What large numbers mean: from 1e20 on they are infinite. */
public final class Magnitudes {
    private Magnitudes() {}

    /** A bound or a side, which may be infinite. */
    public static double limit(TextSource source, int start, int end) throws InputException {
        double value = source.number(start, end);
        return Math.abs(value) >= Tolerances.INFINITE_BOUND ? value * Double.POSITIVE_INFINITY : value + 0.0;
    }

    /** A number that has to be finite. */
    public static double coefficient(TextSource source, int start, int end) throws InputException {
        double value = limit(source, start, end);
        if (Double.isInfinite(value)) {
            String text = quote(source.text(start, end));
            throw source.error("the coefficient " + text + " is infinite; magnitudes must be below 1e20");
        }
        return value;
    }
}
