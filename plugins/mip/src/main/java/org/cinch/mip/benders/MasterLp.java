package org.cinch.mip.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The LP relaxation of the master, with cuts that leave it once they have been slack for a while. */
final class MasterLp {
    private static final double TOLERANCE_MARGIN = 0.1;

    private final Problem master;
    private final LpSolver lp;
    private final Effort effort;
    private final List<Row> cuts = new ArrayList<>();

    /** For each cut, the number of optimal solves in a row in which it has been basic. */
    private final IntArrayList ages = new IntArrayList();

    private long chargedWork;

    MasterLp(Problem master, Reformulator.Context context) {
        this.master = master;
        effort = context.effort();
        lp = context.newSolver().orElseThrow();
        lp.setFeasibilityTolerance(
                TOLERANCE_MARGIN * context.settings().tolerances().feasibility());
        lp.stopWhen(effort::isStopped);
        for (int column = 0; column < master.columnCount(); column++) {
            lp.addColumn(master.cost(column), master.lower(column), master.upper(column), new int[0], new double[0]);
        }
        lp.addRows(master.rows());
    }

    LpStatus solve() {
        long before = lp.iterations();
        LpStatus status = lp.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        if (status == LpStatus.FAILED) {
            lp.clearBasis();
            status = lp.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        }
        effort.countLpIterations(lp.iterations() - before);
        effort.charge(lp.work() - chargedWork);
        chargedWork = lp.work();
        for (int cut = 0; status == LpStatus.OPTIMAL && cut < cuts.size(); cut++) {
            boolean slack = lp.rowStatus(master.rows().size() + cut) == BasisStatus.BASIC;
            ages.set(cut, slack ? ages.get(cut) + 1 : 0);
        }
        return status;
    }

    double objective() {
        return master.offset() + lp.objective();
    }

    double[] values() {
        double[] values = new double[master.columnCount()];
        lp.values(values);
        return values;
    }

    /** The direction in which it is unbounded, with a largest entry of 1. */
    double[] ray() {
        double[] ray = new double[master.columnCount()];
        lp.unboundedRay(ray);
        double largest = Arrays.stream(ray).map(Math::abs).max().orElseThrow();
        return Arrays.stream(ray).map(rate -> rate / largest).toArray();
    }

    void add(List<Row> added) {
        lp.addRows(added);
        cuts.addAll(added);
        ages.addAll(new int[added.size()]);
    }

    /** Removes the cuts that have been slack in at least so many solves. */
    void removeSlack(int age) {
        int first = master.rows().size();
        lp.removeRows(row -> row >= first && ages.get(row - first) >= age);
        List<Row> kept = IntStream.range(0, cuts.size())
                .filter(cut -> ages.get(cut) < age)
                .mapToObj(cuts::get)
                .toList();
        cuts.clear();
        cuts.addAll(kept);
        ages.removeIf(reached -> reached >= age);
    }

    List<Row> cuts() {
        return cuts;
    }
}
