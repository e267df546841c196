package org.cinch.costnetwork.ascent;

import org.cinch.numerics.IndexedHeap;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** Maximises a concave, piecewise linear function of the step, which is described one term at a time. */
public final class LineSearch {
    /** A slope below this share of its terms is their rounding error. */
    private static final double NOISE = 1e-13;

    /** By their negated steps, so that the nearest comes first. */
    private final IndexedHeap kinks = new IndexedHeap(0);

    private final DoubleArrayList drops = new DoubleArrayList();
    private double slope;
    private double magnitude;
    private double limit;
    private double gain;

    LineSearch() {
        clear();
    }

    /** Adds to the slope at the start. */
    public void slope(double term) {
        slope += term;
        magnitude += Math.abs(term);
    }

    /** Says that the slope falls by so much at a step. */
    public void kink(double step, double drop) {
        if (drop == Double.POSITIVE_INFINITY) {
            limit(step);
        } else if (step < limit) {
            kinks.add(drops.size(), -step);
            drops.add(drop);
        }
    }

    /** Says that a longer step would leave the dual's feasible region. */
    public void limit(double step) {
        limit = Math.min(limit, step);
    }

    void clear() {
        kinks.clear();
        drops.clear();
        slope = 0;
        magnitude = 0;
        limit = Double.POSITIVE_INFINITY;
    }

    /** The shortest of the best steps. If the function rises for ever, it is a step that gains at least so much. */
    double bestStep(double ampleGain) {
        double step = 0;
        gain = 0;
        while (slope > NOISE * magnitude && step < limit) {
            double nearest = kinks.isEmpty() ? Double.POSITIVE_INFINITY : -kinks.key(kinks.first());
            boolean bends = nearest < limit;
            if (!bends && limit == Double.POSITIVE_INFINITY) {
                limit = step + ampleGain / slope;
            }
            double next = bends ? nearest : limit;
            gain += slope * (next - step);
            step = next;
            slope -= bends ? drops.get(kinks.remove()) : 0;
        }
        return step;
    }

    /** What the best step gains. */
    double gain() {
        return gain;
    }
}
