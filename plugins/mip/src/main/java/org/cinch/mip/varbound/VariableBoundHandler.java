package org.cinch.mip.varbound;

import org.cinch.mip.row.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Listener;
import org.cinch.state.Side;

/** Handles {@code lhs <= a x + b y <= rhs} with an integer {@code y}. Two terms are too few to keep any state for. */
public final class VariableBoundHandler extends RowHandler implements Listener {
    private final Domain domain;
    private final Events events;
    private final Agenda agenda;
    private final RowScan scan;

    public VariableBoundHandler(Search search) {
        super(search);
        domain = search.domain();
        events = search.events();
        agenda = search.agenda();
        scan = new RowScan(search);
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        if (row.size() != 2 || !(domain.isInteger(row.column(0)) || domain.isInteger(row.column(1)))) {
            return false;
        }
        watch(row, index, Side.LOWER);
        watch(row, index, Side.UPPER);
        return true;
    }

    @Override
    public boolean onEvent(Event event, int tag) {
        agenda.wake(tag);
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int tag = woken.next();
            scan.propagate(rows().get(rowOf(tag)), sideOf(tag), this, tag);
        }
    }

    private void watch(Row row, int index, Side side) {
        if (hasSide(row, side)) {
            for (int position = 0; position < 2; position++) {
                Side usingSlack = Side.minimizing(-side.sign() * row.coefficient(position));
                events.subscribe(row.column(position), EventKind.tightened(usingSlack), this, tag(index, side));
            }
            agenda.wake(tag(index, side));
        }
    }
}
