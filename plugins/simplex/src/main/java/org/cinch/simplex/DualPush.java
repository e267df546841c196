package org.cinch.simplex;

import static org.cinch.simplex.PushedPoint.NONE;
import static org.cinch.simplex.PushedPoint.OVERSHOOT;
import static org.cinch.simplex.PushedPoint.SMALLEST_PIVOT;

import org.cinch.simplex.effort.Technique;

/**
 * Moves the duals along a row of the tableau until its basic variable's reduced cost is zero. If a nonbasic variable's
 * would first take a sign that its value forbids, that variable enters the basis instead.
 */
final class DualPush {
    private final SimplexState state;
    private final ScaledLp lp;
    private final Pricer pricer;
    private final PushedPoint point;
    private final double[] reducedCost;

    DualPush(SimplexState state, PushedPoint point) {
        this.state = state;
        this.point = point;
        lp = state.lp;
        pricer = state.pricer;
        reducedCost = point.reducedCost;
    }

    void pushAll() {
        point.pushAll(this::isDue, this::push);
    }

    private boolean isDue(int variable) {
        return state.basis.status[variable] == Basis.BASIC && reducedCost[variable] != 0;
    }

    private void push(int variable) {
        state.effort.use(Technique.DUAL_PUSH);
        int position = point.positionOf[variable];
        point.solveRow(position);
        pricer.price(point.multipliers);
        state.effort.spend(3L * pricer.size);
        double step = reducedCost[variable];
        int blocking = blocking(Math.signum(step), Math.abs(step));
        if (blocking != NONE) {
            int entering = pricer.variable[blocking];
            point.solveColumn(entering);
            if (!point.exchange(position, entering)) {
                return;
            }
            step = reducedCost[entering] / pricer.coefficient[blocking];
        }
        for (int entry = 0; entry < pricer.size && step != 0; entry++) {
            int other = pricer.variable[entry];
            double moved = reducedCost[other] - step * pricer.coefficient[entry];
            reducedCost[other] = allows(other, moved) ? moved : 0;
        }
        if (blocking != NONE) {
            reducedCost[pricer.variable[blocking]] = 0;
        }
        reducedCost[variable] -= step;
    }

    /** Whether a variable's value allows its reduced cost to have the sign of a number. */
    private boolean allows(int variable, double sign) {
        return point.value[variable] == (sign > 0 ? lp.lower[variable] : lp.upper[variable]);
    }

    /** Harris's ratio test: of the entries that block within the longest tolerable step, that of largest magnitude. */
    private int blocking(double direction, double distance) {
        double longest = distance;
        for (int entry = 0; entry < pricer.size; entry++) {
            double magnitude = Math.abs(pricer.coefficient[entry]);
            double room = Math.abs(reducedCost[pricer.variable[entry]]) + OVERSHOOT;
            if (room < longest * magnitude && blocks(entry, direction)) {
                longest = room / magnitude;
            }
        }
        int best = NONE;
        double largest = 0;
        for (int entry = 0; entry < pricer.size && longest < distance; entry++) {
            double magnitude = Math.abs(pricer.coefficient[entry]);
            if (magnitude > largest
                    && Math.abs(reducedCost[pricer.variable[entry]]) <= longest * magnitude
                    && blocks(entry, direction)) {
                best = entry;
                largest = magnitude;
            }
        }
        return best;
    }

    private boolean blocks(int entry, double direction) {
        double rate = -direction * pricer.coefficient[entry];
        return Math.abs(rate) > SMALLEST_PIVOT && !allows(pricer.variable[entry], rate);
    }
}
