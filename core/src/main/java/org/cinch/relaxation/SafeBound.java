package org.cinch.relaxation;

import java.util.Arrays;
import java.util.List;
import org.cinch.effort.Meter;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * The bound that an LP's duals prove whatever errors they have: the Lagrangian over the current bounds, summed in twice
 * the precision (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming", 2004).
 */
public final class SafeBound implements LpCertifier {
    private final Problem problem;
    private final Domain domain;
    private final Meter meter;
    private final CompensatedSum[] reducedCosts;
    private final CompensatedSum bound = new CompensatedSum();

    public SafeBound(Problem problem, Domain domain, Meter meter) {
        this.problem = problem;
        this.domain = domain;
        this.meter = meter;
        reducedCosts = new CompensatedSum[problem.columnCount()];
        Arrays.setAll(reducedCosts, column -> new CompensatedSum());
    }

    @Override
    public double solverCutoff(double cutoff) {
        return Double.POSITIVE_INFINITY;
    }

    /** Gives an optimal solution the proved objective value, and the reduced costs that go with it. */
    @Override
    public void certify(LazySolution solution, List<LpRow> rows, double cutoff) {
        if (solution.status() != LpStatus.OPTIMAL) {
            return;
        }
        bound.reset(problem.offset());
        for (int column = 0; column < reducedCosts.length; column++) {
            reducedCosts[column].reset(problem.cost(column));
        }
        for (int index = 0; index < rows.size(); index++) {
            addRow(rows.get(index).row(), solution.dual(index));
        }
        for (int column = 0; column < reducedCosts.length; column++) {
            double rate = reducedCosts[column].value();
            double cheapest = domain.bound(column, Side.minimizing(rate));
            // Towards an infinite bound nothing can be proved, and the LP solver is taken at its word.
            double value = Double.isFinite(cheapest) ? cheapest : solution.values()[column];
            reducedCosts[column].add(-rate);
            bound.addProduct(rate, value);
            bound.addProduct(reducedCosts[column].value(), value);
            solution.setReducedCost(column, Double.isFinite(cheapest) ? rate : 0);
        }
        meter.charge(8L * reducedCosts.length);
        solution.setObjective(bound.value());
        if (bound.value() > cutoff) {
            solution.reset(LpStatus.CUTOFF, bound.value());
        }
    }

    private void addRow(Row row, double dual) {
        double side = dual > 0 ? row.lower() : row.upper();
        if (dual != 0 && Double.isFinite(side)) {
            bound.addProduct(dual, side);
            for (int position = 0; position < row.size(); position++) {
                reducedCosts[row.column(position)].addProduct(-dual, row.coefficient(position));
            }
            meter.charge(4L * row.size());
        }
    }
}
