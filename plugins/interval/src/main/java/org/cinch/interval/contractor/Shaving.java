package org.cinch.interval.contractor;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;

/**
 * 3BCID (Trombettoni and Chabert). It refutes slices at both ends of a variable's range, and then takes the hull of the
 * contracted boxes of the two outermost slices that are left and of all between them.
 */
public final class Shaving implements Contractor {
    private static final int SLICES = 8;
    private static final int VARIABLES_PER_CALL = 10;

    private final ConstraintNetwork network;
    private final Contractor inner;
    private int next;

    public Shaving(ConstraintNetwork network, Contractor inner) {
        this.network = network;
        this.inner = inner;
    }

    @Override
    public boolean contract(Interval[] box) {
        int shaved = 0;
        for (int turn = 0; turn < network.variableCount() && shaved < VARIABLES_PER_CALL; turn++) {
            int variable = next;
            next = (next + 1) % network.variableCount();
            double width = box[variable].width();
            if ((network.isNonlinear(variable) || network.isInteger(variable)) && width > 0 && Double.isFinite(width)) {
                shaved++;
                if (!shave(box, variable)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean shave(Interval[] box, int variable) {
        Interval[] hull = new Interval[box.length];
        Arrays.fill(hull, Interval.EMPTY);
        int first = 0;
        while (!keep(box, variable, first, first + 1, hull)) {
            if (++first == SLICES) {
                return false;
            }
        }
        int last = SLICES - 1;
        while (last > first && !keep(box, variable, last, last + 1, hull)) {
            last--;
        }
        if (last > first + 1) {
            keep(box, variable, first + 1, last, hull);
        }
        System.arraycopy(hull, 0, box, 0, box.length);
        return true;
    }

    /** Adds to the hull what is left of the box between two marks, and returns whether anything is. */
    private boolean keep(Interval[] box, int variable, int from, int to, Interval[] hull) {
        Interval[] slice = box.clone();
        slice[variable] = new Interval(mark(box[variable], from), mark(box[variable], to));
        if (!inner.contract(slice)) {
            return false;
        }
        for (int index = 0; index < hull.length; index++) {
            hull[index] = hull[index].hull(slice[index]);
        }
        return true;
    }

    private static double mark(Interval range, int number) {
        return number == SLICES ? range.upper() : range.clamp(range.lower() + range.width() / SLICES * number);
    }
}
