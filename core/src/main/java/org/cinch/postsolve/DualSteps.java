package org.cinch.postsolve;

import org.cinch.numerics.Row;
import org.cinch.state.Side;

/** The steps that only the duals of an LP need. With {@code d = c - y A}, a positive dual presses on a lower side. */
public final class DualSteps {
    private DualSteps() {}

    /** A column with this cost and these entries, by row, has left the problem. */
    public record ColumnRemoval(int column, double cost, Row entries) implements Step {
        @Override
        public void postsolveDuals(double[] duals, double[] reducedCosts) {
            reducedCosts[column] = cost - entries.activity(duals);
        }
    }

    /**
     * A row has tightened a bound. If that bound is binding, then so are the row and the bounds of its other columns,
     * which can therefore bear the reduced cost instead.
     */
    public record BoundTightening(int column, Side bound, double coefficient, int row, Row terms) implements Step {
        @Override
        public void postsolveDuals(double[] duals, double[] reducedCosts) {
            if (bound.sign() * reducedCosts[column] > 0) {
                double shift = reducedCosts[column] / coefficient;
                duals[row] += shift;
                for (int position = 0; position < terms.size(); position++) {
                    reducedCosts[terms.column(position)] -= shift * terms.coefficient(position);
                }
                reducedCosts[column] = 0;
            }
        }
    }

    /** A multiple of an equation has been added to another row. */
    public record RowAddition(int target, double factor, int equation) implements Step {
        @Override
        public void postsolveDuals(double[] duals, double[] reducedCosts) {
            duals[equation] += factor * duals[target];
        }
    }

    /** A multiple of an equation has been added to the objective. */
    public record CostAddition(double factor, int equation) implements Step {
        @Override
        public void postsolveDuals(double[] duals, double[] reducedCosts) {
            duals[equation] -= factor;
        }
    }

    /** A row has taken a side from one whose terms are a multiple of its own. */
    public record SideTransfer(int row, Side side, int source, double ratio) implements Step {
        @Override
        public void postsolveDuals(double[] duals, double[] reducedCosts) {
            if (side.sign() * duals[row] > 0) {
                duals[source] += duals[row] / ratio;
                duals[row] = 0;
            }
        }
    }
}
