package org.cinch.problem;

import java.util.Map;
import org.cinch.model.Assignment;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.RowCheck;
import org.cinch.numerics.Tolerances;

/**
 * Values by column as an assignment by variable, with nearly whole integers made whole. A constraint may keep it, so
 * the values must never change.
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared.
record Point(Problem problem, double[] values, Map<Column, Double> columns, Tolerances tolerances)
        implements Assignment {
    @Override
    public double value(Variable variable) {
        int column = problem.column(variable);
        double value = values[column];
        return problem.isInteger(column) && tolerances.isIntegral(value) ? Math.rint(value) + 0.0 : value;
    }

    private boolean isSatisfied(Row row) {
        RowCheck check = new RowCheck();
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            check.add(row.coefficient(position), values[column], problem.isInteger(column));
        }
        return check.isWithin(row.lower(), row.upper(), tolerances);
    }

    boolean isFeasible() {
        if (!problem.isWithinBounds(values, tolerances)) {
            return false;
        }
        for (int column = 0; column < problem.columnCount(); column++) {
            if (problem.isInteger(column) && !tolerances.isIntegral(values[column])) {
                return false;
            }
        }
        for (Row row : problem.rows()) {
            if (!isSatisfied(row)) {
                return false;
            }
        }
        for (Constraint constraint : problem.constraints()) {
            if (!problem.isSatisfied(constraint, this)) {
                return false;
            }
        }
        return true;
    }
}
