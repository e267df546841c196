package org.cinch.simplex;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * The complementary solution that {@link Crossover} works on, and the basis changes of its pushes. Unlike a {@link
 * Vertex} it is not determined by the basis: nonbasic variables lie between their bounds, and basic ones have duals.
 */
final class PushedPoint {
    /** A smaller element of the tableau does not block a push. */
    static final double SMALLEST_PIVOT = 1e-6;

    /** How far a push may overshoot a bound for the sake of a larger pivot. */
    static final double OVERSHOOT = 1e-9;

    static final int NONE = -1;

    private static final double AGREEMENT = 1e-6;

    final double[] value;
    final double[] reducedCost;

    /** Valid for the basic variables. */
    final int[] positionOf;

    /** The leaving row of the inverse, and the entering column of the tableau. */
    final IndexedVector multipliers = new IndexedVector();

    final IndexedVector column = new IndexedVector();

    /** Whether a factorisation has changed the basis. */
    boolean repaired;

    private final SimplexState state;
    private final ScaledLp lp;
    private final Basis basis;

    PushedPoint(SimplexState state) {
        this.state = state;
        lp = state.lp;
        basis = state.basis;
        value = new double[lp.variables];
        reducedCost = new double[lp.variables];
        positionOf = new int[lp.variables];
        multipliers.reset(lp.rows);
        column.reset(lp.rows);
    }

    /** Changes a value, but not beyond its bounds. */
    void move(int variable, double change) {
        double moved = value[variable] + change;
        value[variable] = moved < lp.lower[variable]
                ? lp.lower[variable]
                : moved > lp.upper[variable] ? lp.upper[variable] : moved;
    }

    /** Zero if there is none. */
    double nearestBound(int variable) {
        double lower = lp.lower[variable];
        double upper = lp.upper[variable];
        double nearest = value[variable] - lower <= upper - value[variable] ? lower : upper;
        return Double.isFinite(nearest) ? nearest : 0;
    }

    /** Whether another push may start. It renews a worn factor. */
    boolean isReady() {
        return !state.effort.isExhausted() && ((basis.factored && basis.wear() < 1) || factorize());
    }

    /** Returns false if it was stopped. */
    boolean factorize() {
        boolean moves = !basis.factored;
        Basis.Outcome outcome = basis.factorize();
        if (outcome == Basis.Outcome.STOPPED) {
            return false;
        }
        repaired |= outcome == Basis.Outcome.REPAIRED;
        if (moves || repaired) {
            for (int position = 0; position < lp.rows; position++) {
                positionOf[basis.basic[position]] = position;
            }
            for (int variable = 0; variable < lp.variables; variable++) {
                state.vertex.updateMovability(variable);
            }
            state.effort.spend(lp.variables);
        }
        return true;
    }

    void solveRow(int position) {
        basis.factor.solveLeaving(position, multipliers);
        basis.updateWork += basis.factor.takeUpdateBurden() / 2;
    }

    void solveColumn(int variable) {
        column.clear();
        lp.columns.addTo(variable, 1, column);
        basis.factor.solveEntering(column);
        basis.updateWork += basis.factor.takeUpdateBurden() / 2;
    }

    /**
     * Pivots, once the row and the column have been solved for. If those disagree on the pivot it returns false, and
     * the next push starts with a new factor.
     */
    boolean exchange(int position, int entering) {
        double pivot = column.value[position];
        if (!(Math.abs(lp.columns.dot(entering, multipliers.value) - pivot) < AGREEMENT * Math.abs(pivot))) {
            basis.factored = basis.factor.updates() == 0;
            return false;
        }
        int leaving = basis.basic[position];
        basis.exchange(position, entering, Basis.AT_LOWER, pivot);
        positionOf[entering] = position;
        state.vertex.updateMovability(entering);
        state.vertex.updateMovability(leaving);
        state.effort.iterate();
        return true;
    }

    /** Pushes each variable that is due, a second time if the first left it so, for as long as the point is ready. */
    void pushAll(IntPredicate isDue, IntConsumer push) {
        for (int variable = 0; variable < lp.variables; variable++) {
            for (int attempt = 0; attempt < 2 && isDue.test(variable); attempt++) {
                if (!isReady()) {
                    return;
                }
                if (isDue.test(variable)) {
                    push.accept(variable);
                }
            }
        }
    }
}
