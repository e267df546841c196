package org.cinch.mip.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;

/**
 * Keeps the nogoods that have been useful lately. One that is learned deep in the tree may already bite at an ancestor,
 * where no event will tell it so; a reversible count therefore says how many each level has looked at.
 */
final class NogoodPool implements ConflictHandler, Listener {
    /** The agenda item for looking at new nogoods. Those of the store follow. */
    private static final int CATCH_UP = 0;

    /** A level catches up on at most this many of the latest nogoods. */
    private static final int MOST_CAUGHT_UP = 200;

    private final Domain domain;
    private final Agenda agenda;
    private final Effort effort;
    private final WatchedNogoods store;
    private final Reversibles.Longs seen;
    private final Retention retention;

    NogoodPool(Search search) {
        domain = search.domain();
        agenda = search.agenda();
        effort = search.effort();
        store = new WatchedNogoods(search, CATCH_UP + 1);
        seen = search.reversibles().longs(1);
        retention = Retention.of(search);
        search.events().subscribe(EventKind.BACKTRACKED, this);
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public void learn(Conflict conflict) {
        add(conflict.bounds(), retention.glue(conflict));
    }

    /** The bounds that do not hold come first, to be watched. */
    @Override
    public void adopt(List<BoundChange> conflict) {
        List<BoundChange> bounds = new ArrayList<>(conflict);
        bounds.sort(Comparator.comparing(bound -> bound.holdsIn(domain)));
        effort.charge(4L * bounds.size());
        add(bounds, bounds.size());
    }

    private void add(List<BoundChange> bounds, int glue) {
        if (store.nogoods().size() >= retention.capacity()) {
            store.retain(retention.survivors(store.nogoods()));
        }
        Nogood nogood = new Nogood(
                bounds.size(),
                index -> Literals.of(
                        bounds.get(index).variable(), bounds.get(index).side() == Side.LOWER),
                index -> bounds.get(index).side().sign() * bounds.get(index).value(),
                store);
        nogood.glue = glue;
        store.add(nogood);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        if (seen.get(0) < store.clock()) {
            agenda.wake(CATCH_UP);
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int item = woken.next();
            if (item == CATCH_UP) {
                catchUp();
            } else {
                store.propagate(item);
            }
        }
    }

    private void catchUp() {
        int count = store.nogoods().size();
        int unseen = (int) Math.min(store.clock() - seen.get(0), Math.min(count, MOST_CAUGHT_UP));
        for (int number = count - 1; number >= count - unseen && !domain.isFailed(); number--) {
            store.catchUp(number);
        }
        effort.charge(4L * unseen);
        seen.set(0, store.clock());
    }
}
