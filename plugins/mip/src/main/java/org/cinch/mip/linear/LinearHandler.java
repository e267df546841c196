package org.cinch.mip.linear;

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
        // A linear program is propagated only if there is no LP solver.
        if (!search.problem().isLinearProgram()) {
            tightener = connectTightener();
        }
        search.agenda().wake(0);
    }

    private BoundsTightener connectTightener() {
        TighteningTask task = new TighteningTask(search, rows(), this, false);
        BoundsTightener created = engine.create(task);
        Agenda agenda = search.agenda();
        task.connect(created, () -> agenda.wake(0));
        search.events().subscribe(EventKind.SEARCH_ENDED, (event, payload) -> {
            created.close();
            return false;
        });
        return created;
    }

    @Override
    public void propagate(Agenda woken) {
        woken.next();
        if (tightener == null) {
            tightener = connectTightener();
        }
        if (tightener.round()) {
            woken.wake(0);
        }
    }
}
