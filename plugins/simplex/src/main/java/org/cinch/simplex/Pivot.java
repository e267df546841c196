package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;

/** The row and column of one basis change, and the updates that the primal and dual methods share. */
final class Pivot {
    /** The smallest magnitudes pivoted on: usually, and when nothing else is left to try. */
    static final double SMALLEST = 1e-7;

    static final double SMALLEST_IN_NEED = 1e-11;

    static final double SMALLEST_WEIGHT = 1e-4;
    private static final double AGREEMENT = 1e-7;
    private static final double AGREEMENT_WHEN_FRESH = 1e-4;

    /** The leaving position's row of the inverse. */
    final IndexedVector multipliers = new IndexedVector();

    /** The entering variable's column of the tableau. */
    final IndexedVector column = new IndexedVector();

    /** For each entry of the column, the multipliers' product with that row of the inverse. */
    private double[] products = new double[0];

    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Effort effort;
    private int position;
    private int entering;

    Pivot(ScaledLp lp, Basis basis, Pricer pricer, Vertex vertex, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.pricer = pricer;
        this.vertex = vertex;
        this.effort = effort;
    }

    void resize() {
        multipliers.reset(lp.rows);
        column.reset(lp.rows);
        products = products.length < lp.rows ? new double[column.value.length] : products;
    }

    /** Computes the multipliers, which also makes the leaving variable's weight exact. */
    void chooseLeaving(int leavingPosition) {
        position = leavingPosition;
        basis.factor.solveLeaving(position, multipliers);
        basis.weight[basis.basic[position]] = Math.max(SMALLEST_WEIGHT, multipliers.squaredNorm());
    }

    /** Completes a dual pivot, whose leaving variable has been chosen. */
    void completeWithEntering(int variable) {
        loadColumn(variable);
        basis.factor.solveEntering(column, multipliers, products);
    }

    /** Computes the column. */
    void chooseEntering(int variable) {
        loadColumn(variable);
        basis.factor.solveEntering(column);
    }

    private void loadColumn(int variable) {
        entering = variable;
        column.clear();
        lp.columns.addTo(entering, 1, column);
    }

    /** Completes a primal pivot, whose entering variable has been chosen. */
    void completeWithLeaving(int leavingPosition) {
        chooseLeaving(leavingPosition);
        basis.factor.sample(multipliers, column, products);
    }

    /**
     * Compares the pivot element as the row and the column give it. If they disagree and the factor has updates, a
     * new factorisation is due; if it has none, the caller has to choose another pivot.
     */
    boolean isReliable() {
        double byColumn = column.value[position];
        double byRow = lp.columns.dot(entering, multipliers.value);
        boolean fresh = basis.factor.updates() == 0;
        if (Math.abs(byRow - byColumn) < (fresh ? AGREEMENT_WHEN_FRESH : AGREEMENT) * Math.abs(byColumn)) {
            return true;
        }
        effort.use(Technique.REJECTED_PIVOT);
        basis.factored = fresh;
        return false;
    }

    /** Changes the basis, with the leaving variable going to a bound. The pricer must hold the leaving row. */
    void exchange(byte leavingStatus) {
        int leaving = basis.basic[position];
        updateValues(leaving, leavingStatus == Basis.AT_LOWER ? vertex.lower[leaving] : vertex.upper[leaving]);
        updateWeights();
        exchangeInPlace(leavingStatus);
        effort.iterate();
    }

    /** As {@link #exchange}, but no value or weight changes, so the leaving variable has yet to be settled. */
    void exchangeInPlace(byte leavingStatus) {
        int leaving = basis.basic[position];
        double element = column.value[position];
        updateDuals(vertex.reducedCost[entering] / element);
        basis.exchange(position, entering, leavingStatus, element);
        vertex.updateMovability(entering);
        vertex.updateMovability(leaving);
        effort.spend(pricer.size + 2L * multipliers.size + 2L * column.size);
    }

    private void updateValues(int leaving, double bound) {
        double step = (vertex.value[leaving] - bound) / column.value[position];
        vertex.stepBasics(column, step);
        vertex.value[leaving] = bound;
        vertex.value[entering] += step;
        vertex.objective += step * vertex.cost[entering];
    }

    private void updateDuals(double step) {
        if (step != 0) {
            vertex.stepDuals(multipliers, step);
            double[] reducedCost = vertex.reducedCost;
            for (int entry = 0; entry < pricer.size; entry++) {
                reducedCost[pricer.variable[entry]] -= step * pricer.coefficient[entry];
            }
        }
    }

    /** The recurrence of Forrest and Goldfarb (1992). Primal pivots keep it up too, for the dual ones that follow. */
    void updateWeights() {
        double element = column.value[position];
        double leavingWeight = basis.weight[basis.basic[position]];
        double[] weight = basis.weight;
        int[] basic = basis.basic;
        int[] positions = column.index;
        double[] factors = column.value;
        double[] product = products;
        double enteringWeight = leavingWeight / (element * element);
        double crossFactor = -2 / element;
        for (int entry = 0, size = column.size; entry < size; entry++) {
            int variable = basic[positions[entry]];
            double factor = factors[positions[entry]];
            double updated = weight[variable] + factor * (factor * enteringWeight + crossFactor * product[entry]);
            weight[variable] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
        }
        weight[basic[position]] = leavingWeight;
        weight[entering] = Math.max(SMALLEST_WEIGHT, enteringWeight);
    }
}
