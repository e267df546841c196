package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Splits the problem into parts that share no row, solves the small ones to optimality, and fixes their columns. */
final class Components implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 1000;
    private static final int MOST_INTEGERS = 200;
    private static final int MOST_COLUMNS = 2000;
    private static final long MOST_NODES = 2000;

    /** What it takes to set up a solve, however small. */
    private static final long SETUP_WORK = 10_000;

    private final Presolving presolving;

    /** The columns of the parts that have been tried in vain. */
    private final BitSet tried = new BitSet();

    Components(Presolving presolving) {
        this.presolving = presolving;
    }

    @Override
    public void presolve() {
        if (!presolving.mayDropOptima() || presolving.subsolver().nesting() > 0) {
            return;
        }
        List<Part> parts = split();
        parts.sort((first, second) ->
                Integer.compare(first.columns().size(), second.columns().size()));
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        // The largest is left to the search that follows anyway.
        for (int rank = 0; rank < parts.size() - 1 && allowance.lasts(); rank++) {
            if (isEligible(parts.get(rank))) {
                solve(parts.get(rank), allowance);
            }
        }
    }

    private List<Part> split() {
        List<Part> parts = new ArrayList<>();
        boolean[] columnSeen = new boolean[presolving.columns().size()];
        boolean[] rowSeen = new boolean[presolving.rows().size()];
        for (MatrixColumn seed : presolving.columns()) {
            if (seed.size() > 0 && !columnSeen[seed.index()]) {
                Part part = new Part(new ArrayList<>(List.of(seed)), new ArrayList<>());
                columnSeen[seed.index()] = true;
                for (int next = 0; next < part.columns().size(); next++) {
                    addNeighbours(part.columns().get(next), part, columnSeen, rowSeen);
                }
                parts.add(part);
            }
        }
        return parts;
    }

    private static void addNeighbours(MatrixColumn column, Part part, boolean[] columnSeen, boolean[] rowSeen) {
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            if (!rowSeen[row.index()]) {
                rowSeen[row.index()] = true;
                part.rows().add(row);
                for (int position = 0; position < row.size(); position++) {
                    if (!columnSeen[row.column(position).index()]) {
                        columnSeen[row.column(position).index()] = true;
                        part.columns().add(row.column(position));
                    }
                }
            }
        }
    }

    private boolean isEligible(Part part) {
        int integers = 0;
        for (MatrixColumn column : part.columns()) {
            if (column.isPinned() || tried.get(column.index())) {
                return false;
            }
            integers += column.isInteger() ? 1 : 0;
        }
        return integers <= MOST_INTEGERS && part.columns().size() <= MOST_COLUMNS;
    }

    private void solve(Part part, Allowance allowance) {
        Settings settings = presolving
                .settings()
                .with(Parameters.NODE_LIMIT, MOST_NODES)
                .with(Parameters.WORK_LIMIT, allowance.remaining())
                .with(Parameters.GAP_LIMIT, 0.0)
                .with(Parameters.SOLUTION_LIMIT, Long.MAX_VALUE);
        List<double[]> found = new ArrayList<>();
        Status status = presolving
                .subsolver()
                .solve(part.toProblem(), settings, Double.POSITIVE_INFINITY, found::add)
                .status();
        allowance.spend(SETUP_WORK);
        Reductions reductions = presolving.reductions();
        if (status == Status.OPTIMAL) {
            double[] best = found.get(found.size() - 1);
            part.rows().forEach(reductions::remove);
            for (int index = 0; index < best.length; index++) {
                reductions.fix(part.columns().get(index), best[index]);
            }
        } else if (status == Status.INFEASIBLE) {
            reductions.declareInfeasible();
        } else {
            part.columns().forEach(column -> tried.set(column.index()));
        }
    }

    private record Part(List<MatrixColumn> columns, List<MatrixRow> rows) {
        Problem toProblem() {
            Problem.Builder builder = Problem.builder();
            IntIntHashMap newIndex = new IntIntHashMap();
            for (MatrixColumn column : columns) {
                double lower = column.bound(Side.LOWER);
                newIndex.put(
                        column.index(),
                        builder.addColumn(lower, column.bound(Side.UPPER), column.cost(), column.isInteger()));
            }
            for (MatrixRow row : rows) {
                int[] indices = new int[row.size()];
                double[] coefficients = new double[row.size()];
                for (int position = 0; position < indices.length; position++) {
                    indices[position] = newIndex.get(row.column(position).index());
                    coefficients[position] = row.coefficient(position);
                }
                builder.addRow(Row.of(row.side(Side.LOWER), indices, coefficients, row.side(Side.UPPER))
                        .withRoundingError(row.roundingError()));
            }
            return builder.build();
        }
    }
}
