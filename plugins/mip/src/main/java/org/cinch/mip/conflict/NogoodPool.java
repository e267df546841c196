package org.cinch.mip.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;

/**
 * Keeps the nogoods that have been useful lately. One that is learned deep in the tree may already bite at an ancestor,
 * where no event will tell it so; a reversible count therefore says how many each level has looked at.
 */
final class NogoodPool implements ConflictHandler, Listener {
    /** The agenda item for looking at new nogoods; the one in slot {@code s} is item {@code s + 1}. */
    private static final int CATCH_UP = 0;

    /** A level catches up on at most this many of the latest nogoods. */
    private static final int MOST_CAUGHT_UP = 200;

    final Domain domain;
    final Events events;
    final Agenda agenda;
    final Effort effort;
    private final List<Nogood> nogoods = new ArrayList<>();
    private final Reversibles.Longs seen;
    private final Retention retention;
    private long learned;

    NogoodPool(Search search) {
        domain = search.domain();
        events = search.events();
        agenda = search.agenda();
        effort = search.effort();
        seen = search.reversibles().longs(1);
        retention = Retention.of(search);
        events.subscribe(EventKind.BACKTRACKED, this);
    }

    long clock() {
        return learned;
    }

    @Override
    public void learn(Conflict conflict) {
        add(conflict.bounds(), retention.glue(conflict.bounds()));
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
        if (nogoods.size() >= retention.capacity()) {
            forgetHalf();
        }
        learned++;
        Nogood nogood = new Nogood(bounds, glue, this);
        nogood.slot = nogoods.size();
        nogood.attach();
        nogoods.add(nogood);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        if (seen.get(0) < learned) {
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
            } else if (item <= nogoods.size()) {
                effort.charge(nogoods.get(item - 1).size());
                nogoods.get(item - 1).propagate();
            }
        }
    }

    private void catchUp() {
        int unseen = (int) Math.min(learned - seen.get(0), Math.min(nogoods.size(), MOST_CAUGHT_UP));
        for (int slot = nogoods.size() - unseen; slot < nogoods.size(); slot++) {
            if (nogoods.get(slot).isAlert()) {
                agenda.wake(slot + 1);
            }
        }
        effort.charge(4L * unseen);
        seen.set(0, learned);
    }

    private void forgetHalf() {
        Predicate<Nogood> survives = retention.survivors(nogoods);
        int kept = 0;
        for (int slot = 0; slot < nogoods.size(); slot++) {
            Nogood nogood = nogoods.get(slot);
            if (survives.test(nogood)) {
                nogood.slot = kept;
                nogoods.set(kept++, nogood);
            } else {
                nogood.detach();
            }
        }
        nogoods.subList(kept, nogoods.size()).clear();
    }
}
