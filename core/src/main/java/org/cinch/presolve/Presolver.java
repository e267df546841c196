package org.cinch.presolve;

/**
 * Simplifies a problem through {@link Reductions}. After any change, presolve goes back to the presolver of highest
 * priority, so the cheap ones should come first. The kernel removes fixed columns and empty rows between calls.
 */
public sealed interface Presolver {
    /** Is shown every row once, and again whenever its terms, its sides or the bounds of its columns have changed. */
    @FunctionalInterface
    non-sealed interface OfRows extends Presolver {
        /** Looks at one row, for which the kernel charges the work of one pass. */
        void presolve(MatrixRow row);
    }

    /** Is shown every column once, and again whenever its entries, bounds, cost or locks have changed. */
    @FunctionalInterface
    non-sealed interface OfColumns extends Presolver {
        /** Looks at one column, for which the kernel charges the work of one pass. */
        void presolve(MatrixColumn column);
    }

    /** Is called once, and again when enough has changed. Each further call takes more changes. */
    @FunctionalInterface
    non-sealed interface OfMatrix extends Presolver {
        /** Looks at the whole problem, for which the kernel charges the work of one pass. */
        void presolve();
    }
}
