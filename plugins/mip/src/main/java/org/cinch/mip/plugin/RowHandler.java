package org.cinch.mip.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * A handler for a class of linear rows. It keeps the rows that it recognises, checks and enforces them, and explains
 * deductions from their sides. Register it with a priority between those of {@code varbound} (-400) and {@code linear}
 * (-1000) to be offered what the special handlers leave, or above -100 and below 0 to be offered every row.
 *
 * <p>Nobody else propagates an adopted row. Either {@link #watch} it, or subscribe to events and override {@link
 * #propagate}. The kernel still locks its variables and puts it into the LP.
 */
public abstract class RowHandler implements ConstraintHandler, Reason {
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> readOnlyRows = Collections.unmodifiableList(rows);
    private final Tolerances tolerances;
    private final Effort effort;
    private final Events events;
    private final Watcher watcher;
    private final RowScan scan;

    /** A handler without rows, for one search. */
    protected RowHandler(Search search) {
        events = search.events();
        watcher = new Watcher(search.agenda());
        scan = new RowScan(search);
        tolerances = search.tolerances();
        effort = search.effort();
    }

    /** Takes in a row if it is of this handler's class; it will have the given index in {@link #rows()}. */
    protected abstract boolean recognizes(Row row, int index);

    /** The rows adopted so far, which can't be changed. */
    protected final List<Row> rows() {
        return readOnlyRows;
    }

    /**
     * Puts the {@link #tag} of each side of a row on the agenda: now, and whenever a bound change uses up some of that
     * side's slack. Call it from {@link #recognizes}, with its arguments.
     */
    protected final void watch(Row row, int index) {
        watch(row, index, Side.LOWER);
        watch(row, index, Side.UPPER);
    }

    /** Tightens the bounds that one side of a row implies, or fails the domain, in time linear in the row's size. */
    protected final void tighten(int tag) {
        scan.propagate(rows.get(rowOf(tag)), sideOf(tag), this, tag);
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

    /** Takes each woken item for a tag, and {@linkplain #tighten tightens} by its side. */
    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            tighten(woken.next());
        }
    }

    /** Explains what follows from the activity of the tag's side. Other deductions need another {@link Reason}. */
    @Override
    public void explain(int tag, Explanation explanation) {
        explanation.addFrom(rows.get(rowOf(tag)), sideOf(tag));
    }

    private void watch(Row row, int index, Side side) {
        if (hasSide(row, side)) {
            for (int position = 0; position < row.size(); position++) {
                Side usingSlack = Side.minimizing(-side.sign() * row.coefficient(position));
                events.subscribe(row.column(position), EventKind.tightened(usingSlack), watcher, tag(index, side));
            }
            watcher.agenda.wake(tag(index, side));
        }
    }

    private record Watcher(Agenda agenda) implements Listener {
        @Override
        public boolean onEvent(Event event, int tag) {
            agenda.wake(tag);
            return true;
        }
    }
}
