package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** The columns that pricers have added to a search's LP, where they follow the problem's own. */
final class GeneratedColumns {
    private final Problem problem;
    private final Tolerances tolerances;
    private final LazyRelaxation relaxation;

    /** Each modifiable row's place in the LP. */
    private final Map<ModifiableRow, Integer> positions = new LinkedHashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Column> known = new HashSet<>();

    /**
     * A column in the LP's terms.
     *
     * @param coefficients by the LP's rows
     */
    record Entry(Column column, double cost, Row coefficients, boolean isInteger) {}

    /** Makes the modifiable rows permanent rows of the LP, which must not have been built yet. */
    GeneratedColumns(Problem problem, Tolerances tolerances, LazyRelaxation relaxation) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.relaxation = relaxation;
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof ModifiableRow row && !positions.containsKey(row)) {
                positions.put(row, relaxation.addPermanent(problem.row(row.initial())));
            }
        }
    }

    List<Entry> entries() {
        return entries;
    }

    Entry entryOf(Column column) {
        IntDoubleHashMap byRow = new IntDoubleHashMap();
        column.coefficients().forEach((row, coefficient) -> byRow.put(position(row), coefficient));
        int[] rows = byRow.keySet().toSortedArray();
        double cost = problem.generatedCostFactor() * column.cost();
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("a column has the cost " + column.cost());
        }
        Row coefficients =
                Row.of(0, rows, Arrays.stream(rows).mapToDouble(byRow::get).toArray(), 0);
        return new Entry(column, cost, coefficients, column.isInteger());
    }

    /** Puts a column into the LP. Returns false if it is there already. */
    boolean add(Entry entry) {
        if (!known.add(entry.column())) {
            return false;
        }
        entries.add(entry);
        Row line = entry.coefficients();
        int[] rows = IntStream.range(0, line.size()).map(line::column).toArray();
        double[] coefficients =
                IntStream.range(0, line.size()).mapToDouble(line::coefficient).toArray();
        relaxation.lp().addGeneratedColumn(entry.cost(), rows, coefficients);
        return true;
    }

    int position(ModifiableRow row) {
        Integer position = positions.get(row);
        if (position == null) {
            throw new IllegalArgumentException(
                    "the row " + row + " has not been added to the model, or belongs to another model");
        }
        return position;
    }

    /** The columns that are not zero, given the value for each index; nearly whole integers are made whole. */
    Map<Column, Double> nonzero(IntToDoubleFunction valueAt) {
        Map<Column, Double> values = new LinkedHashMap<>();
        for (int index = 0; index < entries.size(); index++) {
            double value = valueAt.applyAsDouble(index);
            value = entries.get(index).isInteger() && tolerances.isIntegral(value) ? Math.rint(value) : value;
            if (value > Tolerances.EPSILON) {
                values.put(entries.get(index).column(), value);
            }
        }
        return values;
    }

    /** The problem with the columns so far after its own, and no more to come. */
    Problem restrictedMaster() {
        Problem.Builder master = problem.toBuilder()
                .setConstraints(problem.constraints().stream()
                        .filter(constraint -> !(constraint instanceof ModifiableRow))
                        .toList());
        entries.forEach(entry -> master.addColumn(0, Double.POSITIVE_INFINITY, entry.cost(), entry.isInteger()));
        List<Row> lines = entries.stream().map(Entry::coefficients).toList();
        SparseMatrix byRow = SparseMatrix.ofRows(lines, relaxation.rowCount()).transposed();
        SparseVector terms = new SparseVector(problem.columnCount() + entries.size());
        for (int position : positions.values()) {
            Row initial = relaxation.row(position);
            terms.clear();
            initial.addTo(terms, 1);
            for (int entry = byRow.start(position); entry < byRow.end(position); entry++) {
                terms.set(problem.columnCount() + byRow.index(entry), byRow.value(entry));
            }
            master.addRow(Row.of(initial.lower(), terms, initial.upper()));
        }
        return master.build();
    }
}
