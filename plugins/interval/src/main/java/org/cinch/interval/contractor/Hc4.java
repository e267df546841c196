package org.cinch.interval.contractor;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.search.Effort;

/** Sweeps the graph forwards with images and backwards with projections, for as long as a variable shrinks much. */
public final class Hc4 implements Contractor {
    private static final double WORTHWHILE = 0.1;
    private static final int MOST_SWEEPS = 20;

    /** An interval operation costs about as much as this many visits to a nonzero. */
    static final int WORK_PER_OPERATION = 10;

    private final ConstraintNetwork network;
    private final Effort effort;

    public Hc4(ConstraintNetwork network, Effort effort) {
        this.network = network;
        this.effort = effort;
    }

    @Override
    public boolean contract(Interval[] box) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Interval[] before = Arrays.copyOf(box, network.variableCount());
            if (!sweep(box)) {
                return false;
            }
            if (!network.hasShrunk(box, before, WORTHWHILE) || effort.isStopped()) {
                break;
            }
        }
        return true;
    }

    private boolean sweep(Interval[] box) {
        effort.charge(2L * WORK_PER_OPERATION * network.size());
        Interval[] images = new Interval[box.length];
        for (int index = 0; index < box.length; index++) {
            images[index] = network.node(index).image(box);
            box[index] = images[index].intersect(box[index]);
            if (box[index].isEmpty()) {
                return false;
            }
        }
        for (int index = box.length - 1; index >= 0; index--) {
            GraphNode node = network.node(index);
            // A function is projected even if its image stands, since that is how its domain is enforced.
            boolean informs = node instanceof Call
                    || box[index].lower() > images[index].lower()
                    || box[index].upper() < images[index].upper();
            if (network.isInteger(index)) {
                box[index] = box[index].integers();
            }
            if (box[index].isEmpty() || (informs && !node.project(box[index], box))) {
                return false;
            }
        }
        return true;
    }
}
