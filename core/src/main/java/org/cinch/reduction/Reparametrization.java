package org.cinch.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.postsolve.BasisChange;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Parametrization;

/** Rewrites the matrix in the new integers of a {@link Parametrization}. */
final class Reparametrization {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final DynamicMatrix matrix;
    private final ReductionLog log;
    private final Parametrization change;
    private final BasisChange step;
    private final int[] holders;
    private final SparseVector terms;
    private final List<DynamicColumn> replaced = new ArrayList<>();

    Reparametrization(DynamicMatrix matrix, ReductionLog log, Parametrization change) {
        this.matrix = matrix;
        this.log = log;
        this.change = change;
        step = new BasisChange(change);
        holders = step.holders();
        terms = new SparseVector(matrix.columns.size());
        for (MatrixColumn column : change.columns()) {
            if (!column.isPinned()) {
                replaced.add(matrix.columns.get(column.index()));
            }
        }
    }

    void apply() {
        List<Row> links = links();
        SortedMap<Integer, Row> rows = new TreeMap<>();
        for (DynamicColumn column : replaced) {
            for (int position = 0; position < column.size(); position++) {
                rows.computeIfAbsent(column.row(position).index(), this::rewritten);
            }
        }
        log.push(step);
        rewriteObjective();
        redefineColumns();
        rows.forEach((index, row) -> {
            matrix.fill(matrix.rows.get(index), row);
            log.check(matrix.rows.get(index));
        });
        links.forEach(link -> log.check(matrix.addRow(link)));
        log.countReduction();
    }

    /** The rows that keep a replaced column's bounds, or give a pinned column its value. */
    private List<Row> links() {
        List<Row> links = new ArrayList<>();
        for (int place = 0; place < change.columns().size(); place++) {
            DynamicColumn column =
                    matrix.columns.get(change.columns().get(place).index());
            double origin = (double) change.origin().get(place);
            terms.clear();
            for (int vector = 0; vector < holders.length; vector++) {
                terms.set(holders[vector], (double)
                        change.directions().get(vector).steps().get(place));
            }
            if (column.isPinned()) {
                terms.set(column.index(), -1);
                links.add(Row.of(-origin, terms, -origin));
            } else if (column.lower > -INFINITY || column.upper < INFINITY) {
                links.add(Row.of(column.lower - origin, terms, column.upper - origin));
            }
        }
        return links;
    }

    private Row rewritten(int index) {
        Row row = matrix.rows.get(index).toRow();
        CompensatedSum constant = new CompensatedSum();
        terms.clear();
        row.addTo(terms, 1);
        step.reduce(terms, constant);
        return Row.of(row.lower() - constant.value(), terms, row.upper() - constant.value());
    }

    private void rewriteObjective() {
        terms.clear();
        replaced.forEach(column -> terms.set(column.index(), column.cost));
        step.reduce(terms, matrix.offset);
        replaced.forEach(column -> column.cost = terms.get(column.index()));
    }

    private void redefineColumns() {
        int priority =
                replaced.stream().mapToInt(column -> column.priority).max().orElse(0);
        for (DynamicColumn column : replaced.subList(0, holders.length)) {
            log.redefine(column, matrix.implications.size());
            column.priority = priority;
            log.checkIntegral(column);
            matrix.setBounds(column, -INFINITY, INFINITY);
        }
        replaced.subList(holders.length, replaced.size()).forEach(matrix::remove);
    }
}
