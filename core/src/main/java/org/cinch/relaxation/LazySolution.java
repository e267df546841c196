package org.cinch.relaxation;

import java.util.Objects;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Tolerances;
import org.cinch.search.LpSolution;

/** An LP solution whose parts are fetched from the solver when they are first read. */
public final class LazySolution implements LpSolution {
    private final LpSolver solver;
    private final int[] integers;
    private final Tolerances tolerances;
    private final double[] values;
    private double[] reducedCosts;

    /** The values with those of generated columns after them; the same array as long as there are none. */
    private double[] allValues;

    private final int[] fractionals;
    private double[] activities = {};
    private double[] duals = {};
    private LpStatus status = LpStatus.FAILED;
    private double objective = Double.NEGATIVE_INFINITY;
    private boolean hasValues = true;
    private boolean hasReducedCosts = true;
    private boolean hasActivities = true;
    private boolean hasDuals = true;
    private int fractionalCount;

    LazySolution(LpSolver solver, int[] integers, Tolerances tolerances) {
        this.solver = solver;
        this.integers = integers;
        this.tolerances = tolerances;
        values = new double[solver.columnCount()];
        allValues = values;
        reducedCosts = new double[values.length];
        fractionals = new int[integers.length];
    }

    public void reset(LpStatus newStatus, double newObjective) {
        status = newStatus;
        objective = newObjective;
        hasValues = false;
        hasReducedCosts = false;
        hasActivities = false;
        hasDuals = false;
        fractionalCount = -1;
        if (allValues.length < solver.columnCount()) {
            allValues = new double[2 * solver.columnCount()];
            reducedCosts = new double[allValues.length];
        }
        if (duals.length < solver.rowCount()) {
            duals = new double[2 * solver.rowCount()];
            activities = new double[duals.length];
        }
    }

    void setObjective(double proved) {
        objective = proved;
    }

    /** Overrides a reduced cost. */
    void setReducedCost(int variable, double value) {
        reducedCosts()[variable] = value;
    }

    /** Fetches everything, before the solver moves on. */
    void detach() {
        if (status == LpStatus.OPTIMAL) {
            values();
            reducedCosts();
            activities();
            duals();
        }
    }

    @Override
    public LpStatus status() {
        return status;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double[] values() {
        if (!hasValues) {
            solver.values(allValues);
            if (allValues.length > values.length) {
                System.arraycopy(allValues, 0, values, 0, values.length);
            }
            hasValues = true;
        }
        return values;
    }

    @Override
    public double reducedCost(int variable) {
        return reducedCosts()[variable];
    }

    @Override
    public double activity(int row) {
        return activities()[row];
    }

    @Override
    public double dual(int row) {
        return duals()[row];
    }

    @Override
    public int fractionalCount() {
        if (fractionalCount < 0) {
            fractionalCount = 0;
            double[] point = values();
            for (int variable : integers) {
                if (!tolerances.isIntegral(point[variable])) {
                    fractionals[fractionalCount++] = variable;
                }
            }
        }
        return fractionalCount;
    }

    @Override
    public int fractional(int position) {
        return fractionals[Objects.checkIndex(position, fractionalCount())];
    }

    double generatedValue(int index) {
        int own = values().length;
        return allValues[own + index];
    }

    private double[] reducedCosts() {
        if (!hasReducedCosts) {
            solver.reducedCosts(reducedCosts);
            hasReducedCosts = true;
        }
        return reducedCosts;
    }

    private double[] activities() {
        if (!hasActivities) {
            solver.activities(activities);
            hasActivities = true;
        }
        return activities;
    }

    private double[] duals() {
        if (!hasDuals) {
            solver.duals(duals);
            hasDuals = true;
        }
        return duals;
    }
}
