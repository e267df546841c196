package org.cinch.mip.cut.flow;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.numerics.Row;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * A row of the model that limits some flows by integer numbers of modules: {@code sum(usage * flow) <= free + sum(size
 * * module)}. Flows and modules are measured from the lower bounds that they had when the link was made.
 */
final class Link {
    /** A row with more kinds of module is hardly a capacity. */
    private static final int MOST_MODULES = 32;

    final int row;

    /** The factor that gives the row's flows positive coefficients. */
    final double sign;

    /** The capacity that takes no module, raised by a bound on its rounding error. */
    final double free;

    /** The same, with the flows measured from 0. */
    final double existing;

    private final SeparationLp lp;
    private final int[] modules;
    private final double[] sizes;
    private final double[] origins;

    private Link(SeparationLp lp, int row, double sign, int moduleCount) {
        this.lp = lp;
        this.row = row;
        this.sign = sign;
        modules = new int[moduleCount];
        sizes = new double[moduleCount];
        origins = new double[moduleCount];
        Row terms = lp.row(row);
        double capacity = sign > 0 ? terms.upper() : -terms.lower();
        double magnitude = Math.abs(capacity);
        double installed = capacity;
        int next = 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.column(position);
            double coefficient = sign * terms.coefficient(position);
            capacity -= coefficient * lp.lower(column);
            magnitude += Math.abs(coefficient * lp.lower(column));
            if (coefficient < 0) {
                installed -= coefficient * lp.lower(column);
                modules[next] = column;
                sizes[next] = -coefficient;
                origins[next++] = lp.lower(column);
            }
        }
        existing = installed;
        free = Math.max(0, capacity + terms.size() * LinearForm.ERROR * magnitude + terms.roundingError());
    }

    /** The link that {@code sign * row <= side} is, or null. */
    static @Nullable Link of(SeparationLp lp, int row, double sign) {
        Row terms = lp.row(row);
        if (Double.isInfinite(lp.bound(lp.slack(row), Side.minimizing(-sign)))) {
            return null;
        }
        int moduleCount = 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.column(position);
            boolean isModule = sign * terms.coefficient(position) < 0;
            moduleCount += isModule ? 1 : 0;
            if (Double.isInfinite(lp.lower(column)) || (isModule && lp.isFlow(column)) || moduleCount > MOST_MODULES) {
                return null;
            }
        }
        return moduleCount == 0 || moduleCount == terms.size() ? null : new Link(lp, row, sign, moduleCount);
    }

    int flowCount() {
        return lp.row(row).size() - modules.length;
    }

    int moduleCount() {
        return modules.length;
    }

    double size(int module) {
        return sizes[module];
    }

    /** How many modules of a kind the LP solution installs. */
    double installed(int module) {
        return lp.value(modules[module]) - origins[module];
    }

    /** How many modules of all kinds the LP solution has, with those that the lower bounds ask for. */
    double moduleTotal() {
        double total = 0;
        for (int module : modules) {
            total += Math.abs(lp.value(module));
        }
        return total;
    }

    /** The LP value of the capacity times a factor, if no module counts for more than a limit. */
    double value(double factor, double limit) {
        double value = factor * free;
        for (int module = 0; module < modules.length; module++) {
            value += Math.min(factor * sizes[module], limit) * installed(module);
        }
        return value;
    }

    /** Subtracts what {@link #value} evaluates from a cut's left-hand side. */
    void subtractFrom(CutBuilder cut, double factor, double limit) {
        cut.addConstant(-factor * free);
        for (int module = 0; module < modules.length; module++) {
            cut.add(modules[module], -Math.min(factor * sizes[module], limit), origins[module]);
        }
    }
}
