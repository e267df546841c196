package org.cinch.interval.node;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/** The best idea of where the current node's optimum is. */
public final class Guess {
    private final Search search;
    private final ConstraintNetwork network;
    private double @Nullable [] relaxed;
    private long node = -1;

    private Guess(Search search) {
        this.search = search;
        network = ConstraintNetwork.of(search);
    }

    /** The one that a search's plugins share. */
    public static Guess of(Search search) {
        return search.shared(Guess.class, Guess::new);
    }

    /** The relaxation's value of each node of the network, if it has been solved here. */
    public double @Nullable [] relaxed() {
        return node == search.tree().current().number() ? relaxed : null;
    }

    /** A value for each variable within a box: the relaxation's, or else the middle. */
    public double[] within(Interval[] box) {
        double[] values = relaxed();
        double[] point = network.middle(box);
        for (int variable = 0; values != null && variable < point.length; variable++) {
            point[variable] = box[variable].clamp(values[variable]);
        }
        return point;
    }

    void set(double @Nullable [] values) {
        relaxed = values;
        node = search.tree().current().number();
    }
}
