package org.cinch.mip.cut.lp;

import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * The LP solution to be cut off, with global bounds. Its variables are the columns and, after them, one slack per row
 * that stands for the row's activity, so that every sum of rows is an equation and both kinds are treated alike.
 */
public final class SeparationLp {
    /** A value this close to a bound is at the bound. */
    public static final double TIGHT = 1e-6;

    /** A value has to be this far from whole for rounding to cut it off by a useful amount. */
    private static final double LEAST_FRACTION = 1e-4;

    private final Search search;
    private final int columnCount;
    private Row[] rows = {};
    private double[] lower = {};
    private double[] upper = {};
    private double[] values = {};
    private boolean[] integer = {};
    private boolean[] huge = {};
    private int rowCount;
    private int serial;

    /** The LP's work when it was last read. Every solve adds to that. */
    private long readAt = -1;

    private @Nullable VariableBounds variableBounds;
    private @Nullable VariableBounds switches;

    private SeparationLp(Search search) {
        this.search = search;
        this.columnCount = search.problem().columnCount();
    }

    /** The one that a search's separators share. */
    static SeparationLp of(Search search) {
        return search.shared(SeparationLp.class, SeparationLp::new);
    }

    /** Moves on to the current optimal solution, unless another separator has done so. */
    public void refresh(LpSolution solution) {
        Relaxation relaxation = search.relaxation();
        Domain domain = search.domain();
        if (relaxation.nodeWork() == readAt) {
            return;
        }
        readAt = relaxation.nodeWork();
        serial++;
        rowCount = relaxation.rowCount();
        if (values.length < size()) {
            grow(2 * rowCount);
        }
        System.arraycopy(solution.values(), 0, values, 0, columnCount);
        for (int column = 0; column < columnCount; column++) {
            lower[column] = domain.globalLower(column);
            upper[column] = domain.globalUpper(column);
            integer[column] = domain.isInteger(column);
        }
        for (int index = 0; index < rowCount; index++) {
            readRow(index, relaxation.row(index), relaxation.isLocal(index));
            values[slack(index)] = solution.activity(index);
        }
        charge(2L * size());
    }

    private void grow(int mostRows) {
        rows = new Row[mostRows];
        huge = new boolean[mostRows];
        lower = new double[columnCount + mostRows];
        upper = new double[lower.length];
        values = new double[lower.length];
        integer = new boolean[lower.length];
    }

    /** The slack of a local row is left free, which keeps the row out of every cut. */
    private void readRow(int index, Row row, boolean local) {
        int slack = slack(index);
        if (!row.equals(rows[index])) {
            rows[index] = row;
            integer[slack] = hasWholeActivity(row);
            huge[index] = row.hasHugeCoefficient();
        }
        Tolerances tolerances = search.tolerances();
        double least = integer[slack] ? Math.ceil(row.lower() - tolerances.feasibility()) : row.lower();
        double most = integer[slack] ? Math.floor(row.upper() + tolerances.feasibility()) : row.upper();
        // No cut can be drawn from a slack without bounds.
        boolean unusable = local || huge[index];
        lower[slack] = unusable ? Double.NEGATIVE_INFINITY : least;
        upper[slack] = unusable ? Double.POSITIVE_INFINITY : most;
    }

    private boolean hasWholeActivity(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (!integer[row.column(position)] || row.coefficient(position) != Math.rint(row.coefficient(position))) {
                return false;
            }
        }
        return true;
    }

    public Search search() {
        return search;
    }

    /** All variable bounds. */
    public VariableBounds variableBounds() {
        if (variableBounds == null) {
            variableBounds = new VariableBounds(this, false);
        }
        return variableBounds;
    }

    /** Only the bounds by which one value of a binary forces a column to its opposite bound. */
    public VariableBounds switches() {
        if (switches == null) {
            switches = new VariableBounds(this, true);
        }
        return switches;
    }

    /** The largest excess that may be due to tolerances and to a given rounding error. No cut may rest on one. */
    public double uncertainty(double error) {
        return 10 * search.tolerances().feasibility() + 1e4 * error;
    }

    public void charge(long work) {
        search.effort().charge(work);
    }

    /** Changes with every refresh, and is never 0 after the first. */
    public int serial() {
        return serial;
    }

    public int columnCount() {
        return columnCount;
    }

    public int rowCount() {
        return rowCount;
    }

    /** The number of the problem's own rows, which come first. */
    public int modelRowCount() {
        return search.problem().rows().size();
    }

    /** The number of variables, slacks included. */
    public int size() {
        return columnCount + rowCount;
    }

    public Row row(int index) {
        return rows[index];
    }

    /** The variable that stands for a row's activity. */
    public int slack(int row) {
        return columnCount + row;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    public double bound(int variable, Side side) {
        return side == Side.LOWER ? lower[variable] : upper[variable];
    }

    public double value(int variable) {
        return values[variable];
    }

    /** How far presolve's rounding may have moved the bounds of a slack. A whole activity is met exactly. */
    public double boundError(int variable) {
        return variable < columnCount || integer[variable] ? 0 : rows[variable - columnCount].roundingError();
    }

    public boolean isInteger(int variable) {
        return integer[variable];
    }

    public boolean isBinary(int variable) {
        return integer[variable] && lower[variable] == 0 && upper[variable] == 1;
    }

    /** Whether a column is continuous, or was until presolve found that it will be whole. */
    public boolean isFlow(int column) {
        return !integer[column]
                || (!isBinary(column) && search.problem().branchingPriority(column) == Problem.IMPLIED_INTEGER);
    }

    public boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    /** Whether the variable is an integer whose value is clearly not. */
    public boolean isFractional(int variable) {
        return integer[variable] && Math.abs(values[variable] - Math.rint(values[variable])) > LEAST_FRACTION;
    }

    /** How far the value is inside one bound. */
    public double distance(int variable, Side side) {
        return side == Side.LOWER ? values[variable] - lower[variable] : upper[variable] - values[variable];
    }

    /** How far the value is inside the nearer bound. */
    public double distance(int variable) {
        return Math.min(values[variable] - lower[variable], upper[variable] - values[variable]);
    }

    public Side nearerSide(int variable) {
        return values[variable] - lower[variable] <= upper[variable] - values[variable] ? Side.LOWER : Side.UPPER;
    }
}
