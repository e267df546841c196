package org.cinch.exact.proof;

import java.util.ArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** Inequalities with positive multipliers in floating point. Whatever their values, the sum is valid. */
public final class Multipliers {
    /** The range of a multiplier, which keeps {@link SafeSum} clear of underflow. */
    private static final double LEAST = 1e-100;

    private static final double MOST = 1e100;

    private final ArrayList<Inequality> rows = new ArrayList<>();
    private final DoubleArrayList weights = new DoubleArrayList();

    /** An inequality as it is. */
    public static Multipliers of(Inequality row) {
        Multipliers single = new Multipliers();
        single.add(row, 1);
        return single;
    }

    /** Adds an inequality that is not yet among them, unless its multiplier is out of range. */
    public void add(Inequality row, double weight) {
        if (weight >= LEAST && weight <= MOST) {
            rows.add(row);
            weights.add(weight);
        }
    }

    /** A copy with one more inequality, whatever its positive multiplier. */
    Multipliers plus(Inequality row, double weight) {
        Multipliers more = new Multipliers();
        more.rows.addAll(rows);
        more.weights.addAll(weights);
        more.rows.add(row);
        more.weights.add(weight);
        return more;
    }

    public int size() {
        return rows.size();
    }

    public Inequality row(int position) {
        return rows.get(position);
    }

    public double weight(int position) {
        return weights.get(position);
    }
}
