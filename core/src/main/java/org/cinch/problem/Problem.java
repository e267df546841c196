package org.cinch.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.cinch.fault.Fault;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Variable;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.eclipse.collections.impl.list.mutable.primitive.BooleanArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An immutable minimisation problem. The model as given, the result of presolve, a restart and a sub-MIP are each one
 * of these. Linear constraints have become rows; all others are the user's own objects, whose variables always keep a
 * column of their own.
 */
public final class Problem {
    /** The branching priority of a continuous variable that presolve has found it may treat as an integer. */
    public static final int IMPLIED_INTEGER = Integer.MIN_VALUE;

    private final double[] lower;
    private final double[] upper;
    private final double[] cost;
    private final boolean[] integer;
    private final int[] priority;
    private final double offset;
    private final double generatedCostFactor;
    private final List<Row> rows;
    private final List<Constraint> constraints;
    private final VariableColumns variableColumns;
    private final List<Implication> implications;
    private volatile @Nullable SparseMatrix byColumn;

    private Problem(Builder builder) {
        lower = builder.lower.toArray();
        upper = builder.upper.toArray();
        cost = builder.cost.toArray();
        integer = builder.integer.toArray();
        priority = builder.priority.toArray();
        offset = builder.offset;
        generatedCostFactor = builder.generatedCostFactor;
        rows = List.copyOf(builder.rows);
        constraints = List.copyOf(builder.constraints);
        variableColumns = builder.variableColumns;
        implications = List.copyOf(builder.implications);
    }

    /** The model with a column per variable and a row per linear constraint, in order. */
    public static Problem of(Model model) {
        return Lowering.problem(model);
    }

    /**
     * What {@link #of} multiplies a model's objective by. It negates a maximum, and if all costs are small it brings
     * them up, by a power of two, to where the tolerances are meant to work.
     */
    public static double objectiveFactor(Model model) {
        return Lowering.objectiveFactor(model);
    }

    /** Starts an empty problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a copy of this problem. */
    public Builder toBuilder() {
        Builder builder = builder().setOffset(offset).keepConstraints(this, IntUnaryOperator.identity());
        builder.lower.addAll(lower);
        builder.upper.addAll(upper);
        builder.cost.addAll(cost);
        builder.integer.addAll(integer);
        builder.priority.addAll(priority);
        builder.rows.addAll(rows);
        builder.implications.addAll(implications);
        return builder;
    }

    /** The number of columns. */
    public int columnCount() {
        return cost.length;
    }

    /** A column's lower bound. */
    public double lower(int column) {
        return lower[column];
    }

    /** A column's upper bound. */
    public double upper(int column) {
        return upper[column];
    }

    /** A column's objective coefficient. */
    public double cost(int column) {
        return cost[column];
    }

    /** Whether a column takes only whole values. */
    public boolean isInteger(int column) {
        return integer[column];
    }

    /** Among candidates for branching, only those of the highest priority are considered. */
    public int branchingPriority(int column) {
        return priority[column];
    }

    /** The objective's constant. */
    public double offset() {
        return offset;
    }

    /** What turns the cost of a generated column into a term of this objective. */
    public double generatedCostFactor() {
        return generatedCostFactor;
    }

    /** Whether pricers may add columns, because one of the constraints is a {@link ModifiableRow}. */
    public boolean isModifiable() {
        for (Constraint constraint : constraints) {
            if (constraint instanceof ModifiableRow) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of the constraints {@linkplain Constraint#needsRigorousSearch() needs a rigorous search}. */
    public boolean isRigorous() {
        for (Constraint constraint : constraints) {
            try {
                if (constraint.needsRigorousSearch()) {
                    return true;
                }
            } catch (RuntimeException thrown) {
                throw Fault.ofConstraint(constraint, thrown);
            }
        }
        return false;
    }

    /** The linear constraints. */
    public List<Row> rows() {
        return rows;
    }

    /** The coefficients of the {@link #rows()}, a line per column. The matrix is built on first use, and shared. */
    public SparseMatrix matrixByColumn() {
        SparseMatrix matrix = byColumn;
        if (matrix == null) {
            matrix = SparseMatrix.ofRows(rows, columnCount()).transposed();
            byColumn = matrix;
        }
        return matrix;
    }

    /** The constraints that are not linear. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Implications that are known to follow from the rows and constraints. */
    public List<Implication> implications() {
        return implications;
    }

    /** Whether there are only rows and continuous columns. */
    public boolean isLinearProgram() {
        for (boolean whole : integer) {
            if (whole) {
                return false;
            }
        }
        return constraints.isEmpty();
    }

    /**
     * The column of a variable that occurs in one of the {@link #constraints()}.
     *
     * @throws IllegalArgumentException if it belongs to another model, or has no column
     */
    public int column(Variable variable) {
        return variableColumns.column(variable);
    }

    /** The columns of the variables of one of the {@link #constraints()}, in order. */
    public int[] columns(Constraint constraint) {
        try {
            List<Variable> variables = constraint.variables();
            int[] columns = new int[variables.size()];
            Arrays.setAll(columns, position -> column(variables.get(position)));
            return columns;
        } catch (RuntimeException thrown) {
            throw Fault.ofConstraint(constraint, thrown);
        }
    }

    /** A linear constraint over variables of the {@link #constraints()}, as a row. */
    public Row row(LinearConstraint constraint) {
        return variableColumns.row(constraint);
    }

    /** The objective value of a point. */
    public double objective(double[] values) {
        CompensatedSum sum = new CompensatedSum();
        sum.add(offset);
        for (int column = 0; column < cost.length; column++) {
            sum.add(cost[column] * values[column]);
        }
        return sum.value();
    }

    /** The objective value of a point with generated columns. */
    public double objective(double[] values, Map<Column, Double> generated) {
        return objective(values) + generatedCostFactor * Column.totalCost(generated);
    }

    /** A copy of a point as the {@link #constraints()} see it: by variable, with nearly whole integers made whole. */
    public Assignment assignment(double[] values, Tolerances tolerances) {
        return new Point(this, values.clone(), Map.of(), tolerances);
    }

    /** Calls {@link Constraint#isSatisfied}, so that an exception is blamed on the constraint and not on the caller. */
    public boolean isSatisfied(Constraint constraint, Assignment values) {
        try {
            return constraint.isSatisfied(values);
        } catch (RuntimeException thrown) {
            throw Fault.ofConstraint(constraint, thrown);
        }
    }

    /**
     * Calls {@link Constraint#simplify}, so that an exception is blamed on the constraint and not on the caller, and
     * checks that the answer is about this problem's variables.
     */
    public Optional<List<Constraint>> simplify(Constraint constraint, Box box) {
        try {
            Optional<List<Constraint>> simpler = constraint.simplify(box);
            for (Constraint part : simpler.orElse(List.of())) {
                part.variables().forEach(this::column);
            }
            return simpler;
        } catch (RuntimeException thrown) {
            throw Fault.ofConstraint(constraint, thrown);
        }
    }

    /** Whether a point satisfies every bound. */
    public boolean isWithinBounds(double[] values, Tolerances tolerances) {
        for (int column = 0; column < lower.length; column++) {
            if (!tolerances.isWithin(values[column], lower[column], upper[column], Math.abs(values[column]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a point satisfies every bound, integrality condition, row and constraint. */
    public boolean isFeasible(double[] values, Tolerances tolerances) {
        return isFeasible(values, Map.of(), tolerances);
    }

    /** Whether a point with generated columns is feasible. */
    public boolean isFeasible(double[] values, Map<Column, Double> generated, Tolerances tolerances) {
        return new Point(this, constraints.isEmpty() ? values : values.clone(), generated, tolerances).isFeasible();
    }

    /** A problem in the making. */
    public static final class Builder {
        private final DoubleArrayList lower = new DoubleArrayList();
        private final DoubleArrayList upper = new DoubleArrayList();
        private final DoubleArrayList cost = new DoubleArrayList();
        private final BooleanArrayList integer = new BooleanArrayList();
        private final IntArrayList priority = new IntArrayList();
        private final List<Row> rows = new ArrayList<>();
        private final List<Constraint> constraints = new ArrayList<>();
        private final List<Implication> implications = new ArrayList<>();
        private VariableColumns variableColumns = new VariableColumns(List.of());
        private double offset;
        private double generatedCostFactor;

        private Builder() {}

        /** Adds a column and returns its index. */
        public int addColumn(double lowerBound, double upperBound, double objectiveCoefficient, boolean isInteger) {
            lower.add(lowerBound);
            upper.add(upperBound);
            cost.add(objectiveCoefficient);
            integer.add(isInteger);
            priority.add(0);
            return cost.size() - 1;
        }

        /** Replaces a column's bounds. */
        public Builder setBounds(int column, double lowerBound, double upperBound) {
            lower.set(column, lowerBound);
            upper.set(column, upperBound);
            return this;
        }

        /** Replaces a column's objective coefficient. */
        public Builder setCost(int column, double objectiveCoefficient) {
            cost.set(column, objectiveCoefficient);
            return this;
        }

        /** Replaces whether a column takes only whole values. */
        public Builder setInteger(int column, boolean isInteger) {
            integer.set(column, isInteger);
            return this;
        }

        /** Replaces a column's branching priority. */
        public Builder setBranchingPriority(int column, int branchingPriority) {
            priority.set(column, branchingPriority);
            return this;
        }

        /** Replaces the objective's constant. */
        public Builder setOffset(double constant) {
            offset = constant;
            return this;
        }

        /** Makes the objective zero, so that any solution will do. */
        public Builder dropObjective() {
            for (int column = 0; column < cost.size(); column++) {
                cost.set(column, 0);
            }
            generatedCostFactor = 0;
            return setOffset(0);
        }

        /** Replaces the rows. The implications go too, since they may have followed from them. */
        public Builder setRows(List<Row> newRows) {
            rows.clear();
            rows.addAll(newRows);
            implications.clear();
            return this;
        }

        /** Replaces the constraints that are not linear by others over the same variables. */
        public Builder setConstraints(List<Constraint> newConstraints) {
            constraints.clear();
            constraints.addAll(newConstraints);
            return this;
        }

        /** Adds a row. */
        public Builder addRow(Row row) {
            rows.add(row);
            return this;
        }

        /** Records an implication that follows from the rows and constraints. */
        public Builder addImplication(Implication implication) {
            implications.add(implication);
            return this;
        }

        /**
         * Takes over the constraints of another problem.
         *
         * @param newColumn gives each column of the source its index here, or -1 if it has none
         */
        public Builder keepConstraints(Problem source, IntUnaryOperator newColumn) {
            constraints.addAll(source.constraints);
            return link(source.variableColumns.renumbered(newColumn), source.generatedCostFactor);
        }

        /**
         * Lets constraints use the variables of one more model. A reformulator that adds columns makes a variable for
         * each in a model of its own, so that its new constraints can name them.
         *
         * @param columnOfIndex gives the column for each {@link Variable#index()} of that model
         */
        public Builder addVariables(Model auxiliary, IntUnaryOperator columnOfIndex) {
            variableColumns = variableColumns.with(auxiliary.variables(), columnOfIndex);
            return this;
        }

        /** Says how the model's variables and costs appear here. */
        Builder link(VariableColumns columns, double costFactor) {
            variableColumns = columns;
            generatedCostFactor = costFactor;
            return this;
        }

        /** The problem so far. */
        public Problem build() {
            return new Problem(this);
        }
    }
}
