package org.cinch.mip.row;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** A handler of rows: it keeps those that it recognises, checks them, and explains deductions from their sides. */
public abstract class RowHandler implements ConstraintHandler, Reason {
    private final List<Row> rows = new ArrayList<>();
    private final Tolerances tolerances;
    private final Effort effort;

    protected RowHandler(Search search) {
        tolerances = search.tolerances();
        effort = search.effort();
    }

    /** Takes in a row if it is of this handler's class; it will have the given index in {@link #rows()}. */
    protected abstract boolean recognizes(Row row, int index);

    protected final List<Row> rows() {
        return rows;
    }

    /** The tag under which {@link #explain} finds one side of a row. */
    public static int tag(int row, Side side) {
        return 2 * row + side.ordinal();
    }

    /** The index of a tag's row. */
    public static int rowOf(int tag) {
        return tag >> 1;
    }

    /** The side of a tag's row. */
    public static Side sideOf(int tag) {
        return (tag & 1) == 0 ? Side.LOWER : Side.UPPER;
    }

    /** Whether a row limits its activity on one side. */
    public static boolean hasSide(Row row, Side side) {
        return side == Side.LOWER ? row.lower() > Double.NEGATIVE_INFINITY : row.upper() < Double.POSITIVE_INFINITY;
    }

    @Override
    public final boolean adopt(Row row) {
        return recognizes(row, rows.size()) && rows.add(row);
    }

    @Override
    public final boolean check(double[] values) {
        for (Row row : rows) {
            effort.charge(row.size());
            if (!row.isSatisfied(values, tolerances)) {
                return false;
            }
        }
        return true;
    }

    /** Without an LP, branching is steered to the shortest violated row. */
    @Override
    public final Enforcement enforce(Candidate candidate) {
        Row shortest = null;
        for (Row row : rows) {
            effort.charge(row.size());
            if ((shortest == null || row.size() < shortest.size())
                    && !row.isSatisfied(candidate.values(), tolerances)) {
                shortest = row;
            }
        }
        if (shortest == null) {
            return Enforcement.FEASIBLE;
        }
        for (int position = 0; position < shortest.size() && !candidate.isLpOptimum(); position++) {
            candidate.suggest(shortest.column(position));
        }
        return Enforcement.INFEASIBLE;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        explanation.addFrom(rows.get(rowOf(tag)), sideOf(tag));
    }
}
