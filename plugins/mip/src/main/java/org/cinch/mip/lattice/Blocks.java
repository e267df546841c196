package org.cinch.mip.lattice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Finds the small systems of equations in which divisibility matters. No two of them share a column. */
final class Blocks {
    private Blocks() {}

    static List<Block> of(List<IntegerRow> rows) {
        List<Block> blocks = new ArrayList<>();
        if (rows.stream().anyMatch(row -> row.largest() > 1)) {
            collect(withoutSolvable(rows), blocks);
        }
        return blocks;
    }

    /** Of a system that is too large, takes the equations with the larger coefficients, which may fall apart. */
    private static void collect(List<IntegerRow> rows, List<Block> blocks) {
        for (Block block : connected(rows)) {
            List<IntegerRow> sorted = block.rows().stream()
                    .filter(row -> row.largest() > 1)
                    .sorted(Comparator.comparingLong(IntegerRow::largest))
                    .toList();
            if (!sorted.isEmpty() && block.isSmall()) {
                blocks.add(block);
            } else if (!sorted.isEmpty()) {
                long least = sorted.size() < block.rows().size()
                        ? 1
                        : 2 * sorted.get(0).largest();
                collect(sorted.stream().filter(row -> row.largest() > least).toList(), blocks);
            }
        }
    }

    /** Leaves out, again and again, an equation that a column of its own can satisfy whatever the others' residues. */
    private static List<IntegerRow> withoutSolvable(List<IntegerRow> rows) {
        IntObjectHashMap<IntegerRow> left = byIndex(rows);
        IntIntHashMap uses = new IntIntHashMap();
        for (IntegerRow row : rows) {
            columns(row).forEach(column -> uses.addToValue(column.index(), 1));
        }
        Deque<IntegerRow> queue = new ArrayDeque<>(rows);
        while (!queue.isEmpty()) {
            IntegerRow row = queue.remove();
            if (left.containsKey(row.row().index()) && isSolvable(row, uses)) {
                left.remove(row.row().index());
                for (MatrixColumn column : columns(row)) {
                    if (uses.addToValue(column.index(), -1) == 1) {
                        queue.addAll(rowsOf(column, left));
                    }
                }
            }
        }
        return rows.stream().filter(row -> left.containsKey(row.row().index())).toList();
    }

    private static boolean isSolvable(IntegerRow row, IntIntHashMap uses) {
        long largest = row.largest();
        for (int position = 0; position < row.row().size(); position++) {
            MatrixColumn column = row.row().column(position);
            if (Math.abs(row.coefficient(position)) == 1
                    && column.range() + 1 >= largest
                    && uses.get(column.index()) == 1) {
                return true;
            }
        }
        return false;
    }

    private static List<Block> connected(List<IntegerRow> rows) {
        List<Block> blocks = new ArrayList<>();
        IntObjectHashMap<IntegerRow> left = byIndex(rows);
        for (IntegerRow seed : rows) {
            if (left.remove(seed.row().index()) != null) {
                blocks.add(grow(seed, left));
            }
        }
        return blocks;
    }

    private static Block grow(IntegerRow seed, IntObjectHashMap<IntegerRow> left) {
        List<IntegerRow> members = new ArrayList<>(List.of(seed));
        SortedMap<Integer, MatrixColumn> columns = new TreeMap<>();
        for (int next = 0; next < members.size(); next++) {
            for (MatrixColumn column : columns(members.get(next))) {
                if (columns.put(column.index(), column) == null) {
                    for (IntegerRow row : rowsOf(column, left)) {
                        left.remove(row.row().index());
                        members.add(row);
                    }
                }
            }
        }
        return new Block(members, List.copyOf(columns.values()));
    }

    private static IntObjectHashMap<IntegerRow> byIndex(List<IntegerRow> rows) {
        IntObjectHashMap<IntegerRow> byIndex = new IntObjectHashMap<>(rows.size());
        rows.forEach(row -> byIndex.put(row.row().index(), row));
        return byIndex;
    }

    private static List<MatrixColumn> columns(IntegerRow integerRow) {
        MatrixRow row = integerRow.row();
        List<MatrixColumn> columns = new ArrayList<>(row.size());
        for (int position = 0; position < row.size(); position++) {
            columns.add(row.column(position));
        }
        return columns;
    }

    private static List<IntegerRow> rowsOf(MatrixColumn column, IntObjectHashMap<IntegerRow> among) {
        List<IntegerRow> rows = new ArrayList<>();
        for (int position = 0; position < column.size(); position++) {
            IntegerRow row = among.get(column.row(position).index());
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }
}
