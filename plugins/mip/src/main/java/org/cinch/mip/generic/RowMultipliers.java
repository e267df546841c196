package org.cinch.mip.generic;

import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.plugin.RowSumSeparator;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;

/** Reads the multipliers of a sum of rows off its slacks, for a derivation that knows only the exported types. */
final class RowMultipliers implements Derivation {
    private final SeparationLp lp;
    private final RowSumSeparator derivation;
    private SparseVector multipliers = new SparseVector(0);

    RowMultipliers(SeparationLp lp, RowSumSeparator derivation) {
        this.lp = lp;
        this.derivation = derivation;
    }

    @Override
    public boolean derive(LinearForm equation, Cuts cuts) {
        if (multipliers.dimension() < lp.rowCount()) {
            multipliers = new SparseVector(2 * lp.rowCount());
        }
        multipliers.clear();
        for (int position = 0; position < equation.size(); position++) {
            int variable = equation.variable(position);
            if (variable >= lp.columnCount() && !equation.isNoise(variable)) {
                multipliers.set(variable - lp.columnCount(), -equation.coefficient(variable));
            }
        }
        return derivation.separate(multipliers, cuts);
    }
}
