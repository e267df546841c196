package org.cinch.mip.cut.lp;

import org.cinch.numerics.Row;
import org.cinch.state.Side;

/** A reusable sum of terms in the LP's columns and slacks that can tell a coefficient from what cancellation left. */
public final class LinearForm {
    /** The relative error allowed for in a number that has been through a few dozen operations. */
    public static final double ERROR = 5e-15;

    /** A coefficient that is at most this share of the terms that made it is rounding noise. */
    private static final double NOISE = 1e-12;

    private final SeparationLp lp;

    // Dense vectors of the LP's dimension, which are replaced while they are all zero.
    private int[] variables = {};
    private double[] coefficients = {};
    private double[] magnitudes = {};
    private int size;

    public LinearForm(SeparationLp lp) {
        this.lp = lp;
    }

    /** Starts from zero; this has to come first after the LP is refreshed. */
    public void clear() {
        for (int position = 0; position < size(); position++) {
            coefficients[variables[position]] = 0;
            magnitudes[variables[position]] = 0;
        }
        size = 0;
        if (coefficients.length < lp.size()) {
            coefficients = new double[lp.size() + lp.rowCount()];
            magnitudes = new double[coefficients.length];
            variables = new int[coefficients.length];
        }
    }

    public void add(int variable, double coefficient) {
        if (coefficient != 0) {
            if (magnitudes[variable] == 0) {
                variables[size++] = variable;
            }
            coefficients[variable] += coefficient;
            magnitudes[variable] += Math.abs(coefficient);
        }
    }

    /** Adds a multiple of a row's terms. */
    public void addTerms(int index, double factor) {
        Row row = lp.row(index);
        for (int position = 0; position < row.size(); position++) {
            add(row.column(position), factor * row.coefficient(position));
        }
        lp.charge(2L * row.size());
    }

    /** Adds a multiple of a row's terms less its slack, which is zero at every point. */
    public void addEquation(int row, double factor) {
        addTerms(row, factor);
        add(lp.slack(row), -factor);
    }

    /** The number of variables that have been given a term. */
    public int size() {
        return size;
    }

    public int variable(int position) {
        return variables[position];
    }

    public double coefficient(int variable) {
        return coefficients[variable];
    }

    /** By how much rounding errors may have moved a term, at points within a unit of the LP solution. */
    public double error(int variable) {
        return magnitudes[variable] * (ERROR * (1 + Math.abs(lp.value(variable))) + lp.boundError(variable));
    }

    public boolean isNoise(int variable) {
        return Math.abs(coefficients[variable]) <= NOISE * magnitudes[variable];
    }

    /** The least value of a multiple of a term of noise, which is taken for zero if its variable is unbounded. */
    public double leastNoise(int variable, double factor) {
        double coefficient = factor * coefficients[variable];
        double bound = lp.bound(variable, Side.minimizing(coefficient));
        return Double.isFinite(bound) ? coefficient * bound : 0;
    }
}
