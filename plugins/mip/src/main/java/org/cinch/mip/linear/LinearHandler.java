package org.cinch.mip.linear;

import java.util.BitSet;
import java.util.Objects;
import org.cinch.mip.row.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Handles the rows that no more special handler has adopted. */
public final class LinearHandler extends RowHandler implements Listener {
    private final Search search;
    private final Agenda agenda;
    private @Nullable BoundsTightener tightener;

    public LinearHandler(Search search) {
        super(search);
        this.search = search;
        this.agenda = search.agenda();
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        return true;
    }

    @Override
    public void start() {
        tightener = new IncrementalTightener(search, rows(), this);
        BitSet variables = new BitSet();
        for (Row row : rows()) {
            for (int position = 0; position < row.size(); position++) {
                variables.set(row.column(position));
            }
        }
        for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
            search.events().subscribe(variable, EventKind.LOWER_TIGHTENED, this, 0);
            search.events().subscribe(variable, EventKind.UPPER_TIGHTENED, this, 0);
        }
        search.events().subscribe(EventKind.BACKTRACKED, this);
        agenda.wake(0);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        BoundsTightener engine = Objects.requireNonNull(tightener);
        if (event.kind() == EventKind.BACKTRACKED) {
            engine.backtracked();
            return true;
        }
        Side side = event.kind() == EventKind.LOWER_TIGHTENED ? Side.LOWER : Side.UPPER;
        if (engine.boundTightened(event.variable(), side, event.oldBound(), event.newBound())) {
            agenda.wake(0);
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        woken.next();
        if (!Objects.requireNonNull(tightener).tighten()) {
            woken.wake(0);
        }
    }
}
