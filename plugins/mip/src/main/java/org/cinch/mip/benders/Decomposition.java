package org.cinch.mip.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.model.Lock;
import org.cinch.numerics.Row;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A problem as a master and blocks, and the ways between their points. */
final class Decomposition {
    private final Problem whole;
    private final Partition partition;

    /** The problem's column for each of the master's; -1 for an estimate. */
    private final IntArrayList origins = new IntArrayList();

    /** The master's column for each of the problem's; -1 for those of the blocks. */
    private final int[] masterColumns;

    private final int linkingCount;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Row> blockRows = new ArrayList<>();

    Decomposition(Problem whole, Partition partition) {
        this.whole = whole;
        this.partition = partition;
        List<List<Row>> rows = new ArrayList<>();
        List<IntArrayList> columns = new ArrayList<>();
        for (int block = 0; block < partition.count(); block++) {
            rows.add(new ArrayList<>());
            columns.add(new IntArrayList());
        }
        BitSet inBlocks = new BitSet();
        for (int index = 0; index < whole.rows().size(); index++) {
            Row row = whole.rows().get(index);
            if (partition.ofRow(index) != Partition.MASTER) {
                rows.get(partition.ofRow(index)).add(row);
                blockRows.add(row);
                IntStream.range(0, row.size()).map(row::column).forEach(inBlocks::set);
            }
        }
        IntArrayList rest = new IntArrayList();
        for (int column = 0; column < whole.columnCount(); column++) {
            int block = partition.ofColumn(column);
            (block != Partition.MASTER ? columns.get(block) : inBlocks.get(column) ? origins : rest).add(column);
        }
        linkingCount = origins.size();
        rows.forEach(block -> origins.add(-1));
        origins.addAll(rest);
        masterColumns = new int[whole.columnCount()];
        Arrays.fill(masterColumns, -1);
        origins.forEachWithIndex((origin, column) -> {
            if (origin >= 0) {
                masterColumns[origin] = column;
            }
        });
        for (int block = 0; block < partition.count(); block++) {
            int[] own = columns.get(block).toArray();
            blocks.add(new Block(whole, own, rows.get(block), column -> masterColumns[column], linkingCount + block));
        }
    }

    List<Block> blocks() {
        return blocks;
    }

    int linkingCount() {
        return linkingCount;
    }

    int origin(int masterColumn) {
        return origins.get(masterColumn);
    }

    /** The master, which knows nothing of the blocks yet but their least costs. */
    Problem master() {
        Problem.Builder master = Problem.builder().setOffset(whole.offset());
        for (int column = 0; column < origins.size(); column++) {
            int origin = origins.get(column);
            if (origin < 0) {
                master.addColumn(blocks.get(column - linkingCount).leastCost(), Double.POSITIVE_INFINITY, 1, false);
            } else {
                master.addColumn(whole.lower(origin), whole.upper(origin), whole.cost(origin), whole.isInteger(origin));
                master.setBranchingPriority(column, whole.branchingPriority(origin));
            }
        }
        for (int index = 0; index < whole.rows().size(); index++) {
            if (partition.ofRow(index) == Partition.MASTER) {
                master.addRow(whole.rows().get(index).renumbered(column -> masterColumns[column]));
            }
        }
        return master.keepConstraints(whole, column -> masterColumns[column])
                .setConstraints(whole.constraints().stream()
                        .filter(constraint -> !(constraint instanceof BendersMaster))
                        .toList())
                .build();
    }

    /** How the blocks' rows lock each linking column. */
    Lock[] locks() {
        Locks counts = Locks.of(
                whole.toBuilder().setRows(blockRows).setConstraints(List.of()).build());
        Lock[] locks = new Lock[linkingCount];
        Arrays.setAll(
                locks,
                column -> counts.up(origin(column)) == 0
                        ? Lock.DOWN
                        : counts.down(origin(column)) == 0 ? Lock.UP : Lock.BOTH);
        return locks;
    }

    /** A point of the whole problem as one of the master. */
    double[] toMaster(double[] values) {
        double[] point = new double[origins.size()];
        Arrays.setAll(
                point,
                column -> origin(column) < 0 ? blocks.get(column - linkingCount).cost(values) : values[origin(column)]);
        return point;
    }

    /** A point of the master, with the subproblems' solutions for it. */
    double[] toWhole(double[] point, Subproblems subproblems) {
        double[] values = new double[whole.columnCount()];
        Arrays.setAll(values, column -> masterColumns[column] < 0 ? 0 : point[masterColumns[column]]);
        subproblems.solve(point);
        subproblems.all().forEach(subproblem -> subproblem.fill(values));
        return values;
    }
}
