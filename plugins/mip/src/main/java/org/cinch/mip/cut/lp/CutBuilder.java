package org.cinch.mip.cut.lp;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Assembles {@code terms <= side} in the columns, and keeps the deepest of the cuts assembled for one offer. */
public final class CutBuilder {
    private static final double LEAST_EFFICACY = 1e-4;

    /** A variable that can't move towards the cut hardly counts in its depth, or lifting would make it look weaker. */
    private static final double WEIGHT_AT_BOUND = 1e-6;

    private final SeparationLp lp;
    private final LinearForm terms;
    private final CompensatedSum side = new CompensatedSum();

    /** What the side is relaxed by, to cover the rounding errors made. */
    private double error;

    private double bestEfficacy = LEAST_EFFICACY;
    private @Nullable Row best;

    public CutBuilder(SeparationLp lp) {
        this.lp = lp;
        this.terms = new LinearForm(lp);
    }

    public void begin(double rightHandSide) {
        terms.clear();
        side.reset(rightHandSide);
        error = LinearForm.ERROR * Math.abs(rightHandSide);
    }

    /** Adds {@code coefficient * (variable - origin)} to the left-hand side. A slack is replaced by its row. */
    public void add(int variable, double coefficient, double origin) {
        if (coefficient == 0) {
            return;
        }
        if (variable < lp.columnCount()) {
            terms.add(variable, coefficient);
        } else {
            terms.addTerms(variable - lp.columnCount(), coefficient);
        }
        side.add(coefficient * origin);
        error += LinearForm.ERROR * Math.abs(coefficient * origin) + Math.abs(coefficient) * lp.boundError(variable);
    }

    /** Adds a constant to the left-hand side. */
    public void addConstant(double constant) {
        side.add(-constant);
        error += LinearForm.ERROR * Math.abs(constant);
    }

    /** Adds a multiple of a literal to the left-hand side. */
    public void addLiteral(int literal, double coefficient) {
        boolean positive = Literals.isPositive(literal);
        add(Literals.variable(literal), positive ? coefficient : -coefficient, positive ? 0 : 1);
    }

    /** Ends the cut, and keeps it if it is the deepest since the last offer. */
    public void finish() {
        double activity = 0;
        double squares = 0;
        int size = 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.variable(position);
            double coefficient = terms.coefficient(column);
            error += terms.error(column);
            if (terms.isNoise(column)) {
                side.add(-terms.leastNoise(column, 1));
            } else {
                activity += coefficient * lp.value(column);
                boolean movable = lp.distance(column, Side.minimizing(coefficient)) > SeparationLp.TIGHT;
                squares += lp.isFixed(column) ? 0 : (movable ? 1 : WEIGHT_AT_BOUND) * coefficient * coefficient;
                size++;
            }
        }
        lp.charge(3L * terms.size());
        double upper = side.value() + error;
        double efficacy = (activity - upper) / Math.sqrt(squares);
        if (efficacy > bestEfficacy && Double.isFinite(squares)) {
            bestEfficacy = efficacy;
            best = toRow(size, upper);
        }
    }

    /** Offers the cut that was kept, if any, and returns whether it became a candidate. */
    public boolean offer(Cuts cuts) {
        Row cut = best;
        best = null;
        bestEfficacy = LEAST_EFFICACY;
        return cut != null && cuts.add(cut);
    }

    private Row toRow(int size, double upper) {
        int[] columns = new int[size];
        double[] coefficients = new double[size];
        int next = 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.variable(position);
            if (!terms.isNoise(column)) {
                columns[next] = column;
                coefficients[next++] = terms.coefficient(column);
            }
        }
        return Row.of(Double.NEGATIVE_INFINITY, columns, coefficients, upper);
    }
}
