package org.cinch.relaxation;

import java.util.Objects;
import java.util.function.Consumer;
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
    private final int[] fractionals;

    /** The values with those of generated columns after them; the same array as long as there are none. */
    private final Part allValues;

    private final Part reducedCosts;
    private final Part activities;
    private final Part duals;
    private LpStatus status = LpStatus.FAILED;
    private double objective = Double.NEGATIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private int fractionalCount;

    LazySolution(LpSolver solver, int[] integers, Tolerances tolerances) {
        this.solver = solver;
        this.integers = integers;
        this.tolerances = tolerances;
        values = new double[solver.columnCount()];
        allValues = new Part(this::fetchValues, values);
        reducedCosts = new Part(solver::reducedCosts, new double[values.length]);
        activities = new Part(solver::activities, new double[0]);
        duals = new Part(solver::duals, new double[0]);
        fractionals = new int[integers.length];
    }

    public void reset(LpStatus newStatus, double newObjective) {
        status = newStatus;
        setObjective(newObjective);
        fractionalCount = -1;
        allValues.invalidate(solver.columnCount());
        reducedCosts.invalidate(solver.columnCount());
        activities.invalidate(solver.rowCount());
        duals.invalidate(solver.rowCount());
    }

    void setObjective(double proved) {
        objective = proved;
        bound = proved;
    }

    /** Leaves the objective value as an estimate, of which only so much is proved. */
    public void setBound(double proved) {
        bound = proved;
    }

    /** The solver, which is as the solve has left it while a certifier is at work. */
    public LpSolver solver() {
        return solver;
    }

    /** Overrides a reduced cost. */
    void setReducedCost(int variable, double value) {
        reducedCosts.get()[variable] = value;
    }

    /** Fetches everything, before the solver moves on. */
    void detach() {
        if (status == LpStatus.OPTIMAL) {
            values();
            reducedCosts.get();
            activities.get();
            duals.get();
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
    public double bound() {
        return bound;
    }

    @Override
    public double[] values() {
        allValues.get();
        return values;
    }

    @Override
    public double reducedCost(int variable) {
        return reducedCosts.get()[variable];
    }

    @Override
    public double activity(int row) {
        return activities.get()[row];
    }

    @Override
    public double dual(int row) {
        return duals.get()[row];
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
        return allValues.get()[values.length + index];
    }

    private void fetchValues(double[] all) {
        solver.values(all);
        if (all.length > values.length) {
            System.arraycopy(all, 0, values, 0, values.length);
        }
    }

    /** One vector of the solution. It is an array, since the LP solver fills it. */
    private static final class Part {
        private final Consumer<double[]> fetch;
        private double[] array;
        private boolean fetched = true;

        Part(Consumer<double[]> fetch, double[] array) {
            this.fetch = fetch;
            this.array = array;
        }

        void invalidate(int size) {
            fetched = false;
            array = array.length < size ? new double[2 * size] : array;
        }

        double[] get() {
            if (!fetched) {
                fetch.accept(array);
                fetched = true;
            }
            return array;
        }
    }
}
