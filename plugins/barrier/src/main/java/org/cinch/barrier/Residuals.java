package org.cinch.barrier;

/** How far an iterate is from the conditions of optimality. */
final class Residuals {
    /** {@code b - A x}. */
    final double[] row;

    /** {@code slack - sign (x - bound)}. */
    final double[] bound;

    /** {@code c + Q x - y A}, less the signed duals of the bounds. */
    final double[] column;

    double primalObjective;
    double dualObjective;

    /** The terms of the dual objective that are linear in the duals. */
    double dualTerms;

    double complementarity;

    /** The largest residuals in the caller's scale. */
    double primalError;

    double dualError;

    /** What the errors are relative to. */
    double primalSize;

    double dualSize;

    private final StandardForm form;
    private final double[] rowWeight;
    private final double[] boundWeight;
    private final double[] columnWeight;

    Residuals(StandardForm form) {
        this.form = form;
        row = new double[form.rows];
        bound = new double[form.bounds()];
        column = new double[form.columns];
        rowWeight = inverses(form.rowScale);
        columnWeight = inverses(form.columnScale);
        boundWeight = new double[bound.length];
        for (int index = 0; index < bound.length; index++) {
            // A huge bound leaves a rounding error in its slack that does the value no harm.
            double scale = form.columnScale[form.boundColumn[index]];
            boundWeight[index] = scale / (1 + 1e-6 * scale * Math.abs(form.signedBound[index]));
        }
    }

    private static double[] inverses(double[] scales) {
        double[] inverses = new double[scales.length];
        for (int index = 0; index < scales.length; index++) {
            inverses[index] = 1 / scales[index];
        }
        return inverses;
    }

    void compute(Iterate point) {
        Vectors.copy(form.rightSide, row);
        form.matrix.addProduct(-1, point.value, row);
        Vectors.copy(form.cost, column);
        form.hessian.addProduct(1, point.value, column);
        double linear = Vectors.dot(form.cost, point.value);
        double quadratic = form.isLinear() ? 0 : (Vectors.dot(column, point.value) - linear) / 2;
        dualSize = 1 + Vectors.maxNorm(column, columnWeight);
        form.matrix.addTransposedProduct(-1, point.dual, column);
        addBounds(point);
        dualTerms = Vectors.dot(form.rightSide, point.dual) + Vectors.dot(form.signedBound, point.boundDual);
        primalObjective = form.offset + linear + quadratic;
        dualObjective = form.offset + dualTerms - quadratic;
        complementarity = point.complementarity();
        primalSize = 1
                + Math.max(Vectors.maxNorm(form.rightSide, rowWeight), Vectors.maxNorm(point.value, form.columnScale));
        primalError = Math.max(Vectors.maxNorm(row, rowWeight), Vectors.maxNorm(bound, boundWeight));
        dualError = Vectors.maxNorm(column, columnWeight);
    }

    private void addBounds(Iterate point) {
        int[] boundColumn = form.boundColumn;
        double[] sign = form.boundSign;
        for (int index = 0; index < bound.length; index++) {
            bound[index] =
                    point.slack[index] - (sign[index] * point.value[boundColumn[index]] - form.signedBound[index]);
            column[boundColumn[index]] -= sign[index] * point.boundDual[index];
        }
    }

    double relativeGap() {
        double gap = Math.max(Math.abs(primalObjective - dualObjective), complementarity * bound.length);
        return gap / (1 + Math.abs(primalObjective));
    }

    /** What the primal error is measured by. Solutions meet an absolute tolerance, which large values must not void. */
    double primalFloor() {
        return Math.min(primalSize, Math.max(100, 1e-5 * primalSize));
    }

    /** The worst of the relative errors and the gap; NaN after an overflow. */
    double error() {
        return Math.max(relativeGap(), Math.max(primalError / primalFloor(), dualError / dualSize));
    }
}
