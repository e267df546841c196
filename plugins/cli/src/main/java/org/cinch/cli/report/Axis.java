package org.cinch.cli.report;

import java.util.DoubleSummaryStatistics;

/** A chart's scale, which runs from one round number to another in steps of 1, 2 or 5 times a power of ten. */
record Axis(double start, double step, int steps) {
    private static final int WANTED_STEPS = 6;
    private static final double NARROWEST = 1e-7;
    private static final int DIGITS = 9;

    static Axis covering(DoubleSummaryStatistics values) {
        double least = values.getCount() == 0 ? 0 : values.getMin();
        double most = values.getCount() == 0 ? 0 : values.getMax();
        if (most - least <= NARROWEST * Math.abs(most)) {
            double margin = most == 0 ? 1 : Math.abs(most) / 100;
            least -= margin;
            most += margin;
        }
        double rough = (most - least) / WANTED_STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        double first = Math.floor(least / step);
        return new Axis(first * step, step, (int) (Math.ceil(most / step) - first));
    }

    /** Where a value lies, from 0 at the start to 1 at the end. */
    double share(double value) {
        return (value - start) / (step * steps);
    }

    double tick(int index) {
        return (Math.rint(start / step) + index) * step;
    }

    String label(int index) {
        return Numbers.significant(tick(index), DIGITS);
    }
}
