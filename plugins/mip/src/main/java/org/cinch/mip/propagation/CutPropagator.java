package org.cinch.mip.propagation;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.plugin.Propagator;
import org.cinch.search.Effort;
import org.cinch.search.LpSolution;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Propagates the global cuts that enter the LP, for as long as each keeps moving bounds of integers. Most soon leave
 * the LP for the pool, where nothing else would heed them at a node or in a dive.
 */
final class CutPropagator implements Propagator {
    /** A cut may have this many terms, plus a share of the variables. */
    private static final int BASE_LENGTH = 30;

    private static final double LENGTH_PER_VARIABLE = 0.05;

    /** A cut is given up once it has cost about so many scans since its last success. */
    private static final int MOST_FRUITLESS_SCANS = 40;

    /** All scans may take this share of the work of the nodes' LPs. */
    private static final double WORK_SHARE = 0.05;

    private final Search search;
    private final Domain domain;
    private final RowScan scan;
    private final Set<Row> seen = Collections.newSetFromMap(new WeakHashMap<>());
    private final IntObjectHashMap<WatchedCut> watched = new IntObjectHashMap<>();
    private final IntArrayList freeItems = new IntArrayList();
    private int rowsSeen;

    CutPropagator(Search search) {
        this.search = search;
        domain = search.domain();
        scan = new RowScan(search);
    }

    @Override
    public void propagateLp(LpSolution solution) {
        Relaxation relaxation = search.relaxation();
        if (search.tree().current().depth() == 0 || relaxation.rowCount() == rowsSeen) {
            return;
        }
        rowsSeen = relaxation.rowCount();
        for (int index = search.problem().rows().size(); index < rowsSeen; index++) {
            Row row = relaxation.row(index);
            if (relaxation.isGlobalCut(index)
                    && row.size() <= BASE_LENGTH + LENGTH_PER_VARIABLE * domain.size()
                    && row.lower() == Double.NEGATIVE_INFINITY
                    && seen.add(row)) {
                int item = freeItems.isEmpty() ? watched.size() : freeItems.removeAtIndex(freeItems.size() - 1);
                watched.put(item, new WatchedCut(row, item));
            }
            search.effort().charge(4);
        }
    }

    @Override
    public void propagate(Agenda woken) {
        Effort effort = search.effort();
        boolean affordable = effort.ownWork() < WORK_SHARE * search.relaxation().nodeWork();
        while (woken.hasNext()) {
            WatchedCut cut = watched.get(woken.next());
            if (affordable && cut != null) {
                cut.propagate();
            }
        }
    }

    /**
     * Needs no reversible state, which could not be made below the root: backtracking only adds slack, so what was left
     * at the last scan, less all tightenings since, is never too much.
     */
    private final class WatchedCut implements Listener, Reason {
        private final Row row;
        private final int item;
        private double largestSpan;

        /** The slack that can be lost before an integer might have to move. */
        private double room;

        private long credit;

        WatchedCut(Row row, int item) {
            this.row = row;
            this.item = item;
            for (int position = 0; position < row.size(); position++) {
                int variable = row.column(position);
                double coefficient = row.coefficient(position);
                if (domain.isInteger(variable)) {
                    double range = domain.globalUpper(variable) - domain.globalLower(variable);
                    largestSpan = Math.max(largestSpan, Math.abs(coefficient) * range);
                }
                search.events().subscribe(variable, EventKind.tightened(Side.minimizing(coefficient)), this, position);
            }
            search.effort().charge(8L * row.size());
            renewCredit();
        }

        @Override
        public boolean onEvent(Event event, int position) {
            if (credit <= 0) {
                return false;
            }
            room -= row.coefficient(position) * (event.newBound() - event.oldBound());
            if (!(room >= 0)) {
                search.agenda().wake(item);
            }
            spend(1);
            return true;
        }

        void propagate() {
            int before = domain.changeCount();
            scan.propagate(row, Side.UPPER, this, 0);
            room = scan.infiniteCount() > 0 ? Double.POSITIVE_INFINITY : scan.slack() - largestSpan;
            boolean useful = domain.isFailed();
            for (int change = before; change < domain.changeCount(); change++) {
                useful |= domain.isInteger(domain.changedVariable(change));
            }
            if (credit > 0 && useful) {
                renewCredit();
            } else if (credit > 0) {
                spend(row.size());
            }
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            explanation.addFrom(row, Side.UPPER);
        }

        private void renewCredit() {
            credit = (long) MOST_FRUITLESS_SCANS * (row.size() + BASE_LENGTH);
        }

        private void spend(int amount) {
            credit -= amount;
            if (credit <= 0) {
                watched.remove(item);
                freeItems.add(item);
            }
        }
    }
}
