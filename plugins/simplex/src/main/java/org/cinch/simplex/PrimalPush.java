package org.cinch.simplex;

import static org.cinch.simplex.PushedPoint.NONE;
import static org.cinch.simplex.PushedPoint.OVERSHOOT;
import static org.cinch.simplex.PushedPoint.SMALLEST_PIVOT;

import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * Moves a nonbasic variable to its nearest bound. If a basic variable reaches a bound first, they change places. The
 * moving variable has no reduced cost, so neither the objective nor the duals change.
 */
final class PrimalPush {
    private final SimplexState state;
    private final ScaledLp lp;
    private final Basis basis;
    private final PushedPoint point;
    private final IndexedVector column;

    PrimalPush(SimplexState state, PushedPoint point) {
        this.state = state;
        this.point = point;
        lp = state.lp;
        basis = state.basis;
        column = point.column;
    }

    void pushAll() {
        point.pushAll(this::isDue, this::push);
    }

    private boolean isDue(int variable) {
        return basis.status[variable] != Basis.BASIC && point.value[variable] != point.nearestBound(variable);
    }

    private void push(int variable) {
        state.effort.use(Technique.PRIMAL_PUSH);
        point.solveColumn(variable);
        state.effort.spend(3L * column.size);
        double target = point.nearestBound(variable);
        double step = target - point.value[variable];
        double direction = Math.signum(step);
        int position = blocking(direction, Math.abs(step));
        if (position == NONE) {
            moveBasics(step, NONE);
            point.value[variable] = target;
            return;
        }
        int leaving = basis.basic[position];
        double rate = -direction * column.value[position];
        step = direction * room(position, direction) / Math.abs(rate);
        point.solveRow(position);
        if (point.exchange(position, variable)) {
            moveBasics(step, position);
            point.move(variable, step);
            point.value[leaving] = rate > 0 ? lp.upper[leaving] : lp.lower[leaving];
        }
    }

    private void moveBasics(double step, int exchanged) {
        for (int entry = 0; entry < column.size && step != 0; entry++) {
            int position = column.index[entry];
            if (position != exchanged) {
                point.move(basis.basic[position], -step * column.value[position]);
            }
        }
    }

    /** How far the basic variable at a position is from the bound that it moves towards. */
    private double room(int position, double direction) {
        int variable = basis.basic[position];
        double value = point.value[variable];
        return direction * column.value[position] < 0 ? lp.upper[variable] - value : value - lp.lower[variable];
    }

    /**
     * Harris's ratio test: of the positions that block within the longest tolerable step, that of largest magnitude.
     */
    private int blocking(double direction, double distance) {
        double longest = distance;
        for (int entry = 0; entry < column.size; entry++) {
            double magnitude = Math.abs(column.value[column.index[entry]]);
            double room = room(column.index[entry], direction) + OVERSHOOT;
            if (magnitude > SMALLEST_PIVOT && room < longest * magnitude) {
                longest = room / magnitude;
            }
        }
        int best = NONE;
        double largest = SMALLEST_PIVOT;
        for (int entry = 0; entry < column.size && longest < distance; entry++) {
            double magnitude = Math.abs(column.value[column.index[entry]]);
            if (magnitude > largest && room(column.index[entry], direction) <= longest * magnitude) {
                best = column.index[entry];
                largest = magnitude;
            }
        }
        return best;
    }
}
