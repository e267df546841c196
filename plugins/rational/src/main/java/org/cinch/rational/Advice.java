package org.cinch.rational;

import java.util.Arrays;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;

/** What a floating-point solver makes of an LP. None of it is trusted. */
final class Advice {
    final LpStatus status;
    final BasisStatus[] basis;

    /** Multipliers of the rows, if the status is infeasible, and else nothing. */
    private final double[] farkasRay;

    Advice(LpStatus status, BasisStatus[] basis, LpSolver engine) {
        this.status = status;
        this.basis = basis;
        farkasRay = new double[status == LpStatus.INFEASIBLE ? engine.rowCount() : 0];
        if (status == LpStatus.INFEASIBLE) {
            engine.farkasRay(farkasRay);
        }
    }

    /** The statuses of a solver's columns, and then of its rows. */
    static BasisStatus[] basisOf(LpSolver engine) {
        int columns = engine.columnCount();
        BasisStatus[] basis = new BasisStatus[columns + engine.rowCount()];
        Arrays.setAll(
                basis,
                variable -> variable < columns ? engine.columnStatus(variable) : engine.rowStatus(variable - columns));
        return basis;
    }

    /**
     * The dual simplex method ends at a basic variable that can't reach its bound, and the ray is its row of the
     * tableau. So this is the variable whose violation weighs most in the ray, or -1 if none counts.
     */
    int blamedVariable(Program lp, Vertex vertex) {
        double[] combination = new double[lp.variableCount()];
        for (int row = 0; row < farkasRay.length; row++) {
            combination[lp.columnCount + row] = farkasRay[row];
            RationalRow terms = lp.rows.get(row);
            for (int position = 0; farkasRay[row] != 0 && position < terms.size(); position++) {
                combination[terms.column(position)] -=
                        farkasRay[row] * terms.coefficient(position).doubleValue();
            }
        }
        int blamed = -1;
        double heaviest = 0;
        for (int variable = 0; variable < combination.length; variable++) {
            double weight = -combination[variable] * vertex.violation(variable);
            if (weight > heaviest) {
                blamed = variable;
                heaviest = weight;
            }
        }
        return blamed;
    }
}
