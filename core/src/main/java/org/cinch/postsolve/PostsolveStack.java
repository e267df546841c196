package org.cinch.postsolve;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A presolved problem with the steps that led to it.
 *
 * @param redefined the earlier columns that have stayed, but with another meaning
 */
public record PostsolveStack(Problem problem, List<Step> steps, Numbering columns, Numbering rows, BitSet redefined)
        implements Presolved {
    @Override
    public double[] postsolve(double[] values) {
        double[] expanded = columns.scatter(values);
        for (int step = steps.size() - 1; step >= 0; step--) {
            steps.get(step).postsolve(expanded);
        }
        return expanded;
    }

    /** The optimal duals of the earlier LP's rows, given those of the derived one's. */
    public double[] postsolveDuals(double[] duals) {
        double[] expanded = rows.scatter(duals);
        double[] reducedCosts = columns.scatter(Optimality.reducedCosts(problem, duals));
        for (int step = steps.size() - 1; step >= 0; step--) {
            steps.get(step).postsolveDuals(expanded, reducedCosts);
        }
        return expanded;
    }

    @Override
    public double[] project(double[] values) {
        double[] projected = values.clone();
        for (Step step : steps) {
            step.project(projected);
        }
        return columns.gather(projected, new double[columns.count()]);
    }

    @Override
    public int origin(int column) {
        return redefined.get(columns.earlier(column)) ? -1 : columns.earlier(column);
    }

    @Override
    public @Nullable Row reduce(Row row) {
        SparseVector terms = new SparseVector(columns.earlierCount());
        CompensatedSum constant = new CompensatedSum();
        row.addTo(terms, 1);
        for (Step step : steps) {
            if (!step.reduce(terms, constant)) {
                return null;
            }
        }
        return Row.of(row.lower() - constant.value(), terms, row.upper() - constant.value())
                .renumbered(columns::later);
    }

    @Override
    public Row lift(Row row) {
        SparseVector terms = new SparseVector(columns.earlierCount());
        CompensatedSum constant = new CompensatedSum();
        for (int position = 0; position < row.size(); position++) {
            terms.set(columns.earlier(row.column(position)), row.coefficient(position));
        }
        for (int step = steps.size() - 1; step >= 0; step--) {
            steps.get(step).lift(terms, constant);
        }
        return Row.of(row.lower() - constant.value(), terms, row.upper() - constant.value());
    }

    @Override
    public void forEachFixing(ObjDoubleConsumer<Integer> action) {
        for (Step step : steps) {
            if (step instanceof Fixing fixing && !redefined.get(fixing.column())) {
                action.accept(fixing.column(), fixing.value());
            }
        }
    }
}
