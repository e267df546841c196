package org.cinch.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Row;
import org.cinch.rational.system.ScaledVector;

/**
 * Iterative refinement (Gleixner, Steffy and Wolter, 2016). The LP is shifted to an exact vertex, with the reduced
 * costs for costs, and magnified until what is wrong with that vertex is about 1. It has the same optimal bases as
 * before, but now a floating-point solver can see them. The activities are columns here, since they have costs.
 */
final class CorrectionLp {
    /** Magnified numbers are cut off at this, to keep the solver accurate. */
    private static final double FAR = 0x1p26;

    /** The binary logarithm of the largest violation that is not scaled down. */
    private static final int LARGEST_VIOLATION = 10;

    private static final int NO_VIOLATION = Integer.MIN_VALUE;

    private final Program lp;
    private final Context context;
    private final LpSolver engine;

    // The binary logarithms of the magnifications. Where nothing is violated they stay, or what is mended could return.
    private int primalExponent;
    private int dualExponent;

    CorrectionLp(Program lp, Context context) {
        this.lp = lp;
        this.context = context;
        engine = context.engines.get();
        for (int variable = 0; variable < lp.variableCount(); variable++) {
            engine.addColumn(0, 0, 0, new int[0], new double[0]);
        }
        List<Row> equations = new ArrayList<>();
        for (RationalRow row : lp.rows) {
            int activity = lp.columnCount + equations.size();
            equations.add(row.plus(Rational.of(-1), activity).rounded().withSides(0, 0));
        }
        engine.addRows(equations);
    }

    Advice solve(Vertex vertex) {
        context.use(Context.Technique.CORRECTION);
        magnify(vertex);
        ScaledVector values = vertex.values();
        ScaledVector reducedCosts = vertex.reducedCosts();
        for (int variable = 0; variable < lp.variableCount(); variable++) {
            engine.setBounds(
                    variable,
                    magnified(values, values.distance(variable, lp.lower(variable)), primalExponent),
                    magnified(values, values.distance(variable, lp.upper(variable)), primalExponent));
            engine.setCost(variable, magnified(reducedCosts, reducedCosts.scaled[variable], dualExponent));
        }
        context.budget.spend(4L * lp.variableCount(), values.scale.bitLength());
        BasisStatus[] equations = new BasisStatus[lp.rows.size()];
        Arrays.fill(equations, BasisStatus.AT_LOWER);
        engine.setBasis(vertex.basis(), equations);
        LpStatus status = context.run(engine);

        BasisStatus[] basis = Arrays.copyOf(Advice.basisOf(engine), lp.variableCount());
        for (int row = 0; row < equations.length; row++) {
            if (engine.rowStatus(row) == BasisStatus.BASIC) {
                basis[lp.columnCount + row] = BasisStatus.BASIC;
            }
        }
        return new Advice(status, basis, engine);
    }

    private void magnify(Vertex vertex) {
        ScaledVector values = vertex.values();
        ScaledVector reducedCosts = vertex.reducedCosts();
        int primal = NO_VIOLATION;
        int dual = NO_VIOLATION;
        for (int variable = 0; variable < lp.variableCount(); variable++) {
            if (vertex.violation(variable) != 0) {
                Rational bound = vertex.violation(variable) > 0 ? lp.upper(variable) : lp.lower(variable);
                primal = Math.max(primal, values.exponent(values.distance(variable, bound)));
            } else if (vertex.improves(variable, reducedCosts)) {
                dual = Math.max(dual, reducedCosts.exponent(reducedCosts.scaled[variable]));
            }
        }
        primalExponent = primal == NO_VIOLATION ? primalExponent : magnification(primal);
        dualExponent = dual == NO_VIOLATION ? dualExponent : magnification(dual);
    }

    private static int magnification(int violation) {
        return Math.max(0, Math.min(violation, LARGEST_VIOLATION)) - violation;
    }

    private static double magnified(ScaledVector vector, Rational scaled, int exponent) {
        return scaled.isFinite()
                ? Math.max(-FAR, Math.min(FAR, vector.approximate(scaled, exponent)))
                : scaled.doubleValue();
    }
}
