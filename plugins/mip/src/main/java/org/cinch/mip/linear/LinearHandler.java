package org.cinch.mip.linear;

import java.util.Objects;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.tightening.BoundsTightener;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.TighteningTask;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.EventKind;
import org.jspecify.annotations.Nullable;

/** Handles the rows that no more special handler has adopted. */
final class LinearHandler extends RowHandler {
    private final Search search;
    private final Engine engine;
    private @Nullable BoundsTightener tightener;

    LinearHandler(Search search, Engine engine) {
        super(search);
        this.search = search;
        this.engine = engine;
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        return true;
    }

    @Override
    public void start() {
        TighteningTask task = new TighteningTask(search, rows(), this, false);
        BoundsTightener created = engine.create(task);
        tightener = created;
        Agenda agenda = search.agenda();
        task.connect(created, () -> agenda.wake(0));
        search.events().subscribe(EventKind.SEARCH_ENDED, (event, payload) -> {
            created.close();
            return false;
        });
        agenda.wake(0);
    }

    @Override
    public void propagate(Agenda woken) {
        woken.next();
        if (Objects.requireNonNull(tightener).round()) {
            woken.wake(0);
        }
    }
}
