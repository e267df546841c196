package org.cinch.postsolve;

import java.util.List;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;

/** A column with no cost has been removed, since some value within its bounds will always satisfy its rows. */
public record Slack(int column, Interval domain, List<Row> rows) implements Step {
    @Override
    public void postsolve(double[] values) {
        values[column] = 0;
        Interval wanted = Interval.ALL;
        for (Row row : rows) {
            double others = row.activity(values);
            wanted = wanted.intersect(Interval.solving(row.lower() - others, coefficientIn(row), row.upper() - others));
        }
        values[column] = domain.choose(wanted);
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        if (terms.get(column) == 0) {
            return true;
        }
        Row only = rows.size() == 1 ? rows.get(0) : null;
        return only != null
                && only.lower() == only.upper()
                && new Substitution(column, coefficientIn(only), only).reduce(terms, constant);
    }

    private double coefficientIn(Row row) {
        int position = 0;
        while (row.column(position) != column) {
            position++;
        }
        return row.coefficient(position);
    }
}
