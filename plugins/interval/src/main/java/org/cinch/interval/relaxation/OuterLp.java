package org.cinch.interval.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.linear.LinearPart;
import org.cinch.interval.linear.SafeLp;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.interval.system.DoublingBackoff;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Contracts a box, and so bounds the objective's node, by an LP with a column for each node. */
public final class OuterLp implements Contractor {
    private static final int MOST_TANGENT_ROUNDS = 50;

    /** Tangents are added until so many rounds have not raised the bound by a share of its range. */
    private static final int MOST_IDLE_ROUNDS = 3;

    private static final double LEAST_GAIN = 0.05;
    private static final int MOST_REBUILDS = 4;
    private static final double WORTHWHILE = 0.2;

    private final ConstraintNetwork network;
    private final Contractor propagation;
    private final SafeLp lp;
    private final List<Row> linearPart;
    private final int[] tightened;
    private final DoublingBackoff backoff = new DoublingBackoff();
    private double @Nullable [] solution;

    /** Bounds tightening, if it is wanted, is for the variables of nonlinear terms. */
    public OuterLp(Search search, ConstraintNetwork network, Contractor propagation, boolean tightens) {
        this.network = network;
        this.propagation = propagation;
        lp = new SafeLp(search, network.nodeCount());
        linearPart = LinearPart.of(network);
        IntArrayList variables = new IntArrayList();
        for (int variable = 0; tightens && variable < network.variableCount(); variable++) {
            if (network.isNonlinear(variable)) {
                variables.add(variable);
            }
        }
        tightened = variables.toArray();
    }

    /** The value of each node at the LP's optimum on the last box, if it had one. */
    public double @Nullable [] solution() {
        return solution;
    }

    @Override
    public boolean contract(Interval[] box) {
        solution = null;
        for (int round = 0; round < MOST_REBUILDS; round++) {
            Interval[] before = box.clone();
            if (!bound(box) || (round < MOST_REBUILDS - 1 && !tighten(box)) || !propagation.contract(box)) {
                return false;
            }
            if (!network.hasShrunk(box, before, WORTHWHILE)) {
                break;
            }
        }
        return true;
    }

    private boolean bound(Interval[] box) {
        lp.load(linearPart);
        lp.add(network.otherRows(box));
        lp.add(cornerRows(box));
        List<Row> cuts = Envelopes.of(network, box);
        for (int round = 0, idle = 0; round < MOST_TANGENT_ROUNDS && idle < MOST_IDLE_ROUNDS; round++) {
            Interval before = box[network.objective()];
            lp.add(cuts);
            if (!lp.tighten(network.objective(), Side.LOWER, box)) {
                return false;
            }
            double[] values = lp.solution();
            solution = values == null ? null : values.clone();
            cuts = values == null ? List.of() : Envelopes.separating(network, box, values);
            if (cuts.isEmpty()) {
                break;
            }
            idle += box[network.objective()].hasShrunk(before, LEAST_GAIN) ? 0 : 1;
        }
        return true;
    }

    private boolean tighten(Interval[] box) {
        if (!backoff.isDue()) {
            return true;
        }
        Interval[] before = box.clone();
        boolean survives = lp.tightenAll(tightened, box, proof -> {});
        backoff.record(!survives || network.hasShrunk(box, before, WORTHWHILE));
        return survives;
    }

    /** Only where a variable repeats can a whole condition know more than its terms do. */
    private List<Row> cornerRows(Interval[] box) {
        List<Row> rows = new ArrayList<>();
        for (Condition condition : network.conditions()) {
            for (Side corner : Side.values()) {
                CornerTaylor expansion =
                        condition.formula().hasRepeats() ? CornerTaylor.of(condition, box, corner) : null;
                if (expansion != null) {
                    rows.add(expansion.outer(Side.LOWER));
                    rows.add(expansion.outer(Side.UPPER));
                }
            }
        }
        return rows;
    }
}
