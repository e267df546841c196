package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Lines;

/** Chooses power-of-two scales: a few passes of geometric means, then equilibration of the columns. */
final class Scaling {
    private static final int GEOMETRIC_PASSES = 2;

    /** Tolerances are divided by scales, and have to stay above rounding errors. */
    private static final int LARGEST_EXPONENT = 14;

    /** A matrix with all magnitudes within this factor of 1 is left as the caller wrote it. */
    private static final double WELL_SCALED = 5;

    private final ScaledLp lp;
    private final Lines columns;
    private final double[] magnitude;
    private final double[] scale;

    private Scaling(ScaledLp lp) {
        this.lp = lp;
        this.columns = lp.columns;
        this.magnitude = new double[columns.entries()];
        this.scale = new double[lp.variables];
        Arrays.fill(scale, 1);
    }

    /** Rescales an LP, whatever its scales were. */
    static void apply(ScaledLp lp, Effort effort) {
        Scaling scaling = new Scaling(lp);
        if (!scaling.loadMagnitudes()) {
            effort.use(Technique.SCALING);
            effort.spend(2L * GEOMETRIC_PASSES * lp.columns.entries());
            for (int pass = 1; pass <= GEOMETRIC_PASSES; pass++) {
                scaling.scaleRows();
                scaling.scaleColumns(pass == GEOMETRIC_PASSES);
            }
        }
        lp.rescale(scaling.scale);
    }

    /** The allowed scale nearest to a magnitude, or 1 for zero. */
    static double powerOfTwoNear(double magnitude) {
        int exponent = magnitude == 0 ? 0 : Math.getExponent(magnitude * Math.sqrt(2));
        return Math.scalb(1.0, Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }

    /** Returns whether the caller's matrix is well scaled as it is. */
    private boolean loadMagnitudes() {
        boolean wellScaled = true;
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            for (int entry = columns.start[variable]; entry < columns.start[variable + 1]; entry++) {
                double unscaled = columns.value[entry] * lp.scale[columns.index[entry]] / lp.scale[variable];
                magnitude[entry] = Math.abs(unscaled);
                wellScaled &= magnitude[entry] <= WELL_SCALED && magnitude[entry] >= 1 / WELL_SCALED;
            }
        }
        return wellScaled;
    }

    private void scaleRows() {
        double[] smallest = new double[lp.rows];
        double[] largest = new double[lp.rows];
        Arrays.fill(smallest, Double.MAX_VALUE);
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            for (int entry = columns.start[variable]; entry < columns.start[variable + 1]; entry++) {
                int row = columns.index[entry];
                double scaled = magnitude[entry] * scale[variable];
                smallest[row] = Math.min(smallest[row], scaled);
                largest[row] = Math.max(largest[row], scaled);
            }
        }
        for (int row = 0; row < lp.rows; row++) {
            scale[row] = powerOfTwoNear(geometricMean(smallest[row], largest[row]));
        }
    }

    private void scaleColumns(boolean equilibrate) {
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            double smallest = Double.MAX_VALUE;
            double largest = 0;
            for (int entry = columns.start[variable]; entry < columns.start[variable + 1]; entry++) {
                double scaled = magnitude[entry] / scale[columns.index[entry]];
                smallest = Math.min(smallest, scaled);
                largest = Math.max(largest, scaled);
            }
            scale[variable] = 1 / powerOfTwoNear(equilibrate ? largest : geometricMean(smallest, largest));
        }
    }

    /** One stray tiny coefficient must not blow up the rest of its line. */
    private static double geometricMean(double smallest, double largest) {
        return Math.sqrt(Math.max(smallest, 1e-6 * largest) * largest);
    }
}
