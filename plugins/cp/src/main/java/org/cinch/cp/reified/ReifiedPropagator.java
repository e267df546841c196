package org.cinch.cp.reified;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.signed.Signed;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.Events;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Decides when each {@link HalfReifiedSum} is propagated: when its literal becomes true, and when its sum has risen
 * enough. {@link Thresholds} and {@link Pairs} see to the latter for short sums. A longer one counts down its
 * <em>room</em>, the rise that its last propagation has found harmless.
 */
final class ReifiedPropagator {
    private final Agenda agenda;
    private final Effort effort;
    private final Thresholds thresholds;
    private final Pairs pairs;

    /** The longer sums come first. Alternatives are neighbours. */
    private final HalfReifiedSum[] inequalities;

    private final int sumCount;
    private final Reversibles.Doubles rooms;

    /** On the agenda, the signed variables come before the inequalities. */
    private final int firstItem;

    /** For each term of the longer sums, its inequality and its weight. */
    private final IntArrayList sumOfTerm = new IntArrayList();

    private final DoubleArrayList weightOfTerm = new DoubleArrayList();

    ReifiedPropagator(Search search, List<HalfReifiedSum> all) {
        agenda = search.agenda();
        effort = search.effort();
        firstItem = 2 * search.domain().size();
        List<HalfReifiedSum> ofOne = new ArrayList<>();
        List<HalfReifiedSum> ofTwo = new ArrayList<>();
        List<HalfReifiedSum> ordered = new ArrayList<>();
        for (HalfReifiedSum inequality : all) {
            (Thresholds.takes(inequality) ? ofOne : Pairs.takes(inequality) ? ofTwo : ordered).add(inequality);
        }
        thresholds = new Thresholds(search, ofOne);
        pairs = new Pairs(search.domain(), ofTwo);
        sumCount = ordered.size();
        rooms = search.reversibles().doubles(sumCount);
        ordered.addAll(ofOne);
        ordered.addAll(ofTwo);
        inequalities = ordered.toArray(new HalfReifiedSum[0]);
        subscribe(search.events());
    }

    void propagate() {
        long visits = 0;
        while (agenda.hasNext()) {
            int item = agenda.next();
            if (item < firstItem) {
                visits += thresholds.propagate(item) + pairs.propagate(item);
            } else {
                visits += propagate(item - firstItem);
            }
        }
        effort.charge(3 * visits);
    }

    private int propagate(int index) {
        HalfReifiedSum inequality = inequalities[index];
        double room = inequality.propagate();
        if (index < sumCount && room != rooms.get(index)) {
            rooms.set(index, room);
            HalfReifiedSum alternative = inequality.alternative();
            if (alternative != null && room == Double.POSITIVE_INFINITY) {
                // The alternative may have to hold now, which leaves it less room.
                agenda.wake(
                        firstItem + (index > 0 && alternative.equals(inequalities[index - 1]) ? index - 1 : index + 1));
            }
        }
        return inequality.terms.length;
    }

    private void subscribe(Events events) {
        Listener wake = (event, item) -> {
            agenda.wake(item);
            return true;
        };
        for (int signed = 0; signed < firstItem; signed++) {
            if (thresholds.has(signed) || pairs.has(signed)) {
                Signed.subscribe(signed, events, wake, signed);
            }
        }
        Listener useRoom = this::useRoom;
        for (int index = 0; index < inequalities.length; index++) {
            HalfReifiedSum inequality = inequalities[index];
            agenda.wake(firstItem + index);
            if (inequality.literal != HalfReifiedSum.ALWAYS) {
                Signed.subscribe(inequality.literal, events, wake, firstItem + index);
            }
            for (int position = 0; index < sumCount && position < inequality.terms.length; position++) {
                Signed.subscribe(inequality.terms[position], events, useRoom, sumOfTerm.size());
                sumOfTerm.add(index);
                weightOfTerm.add(inequality.weights[position]);
            }
        }
    }

    private boolean useRoom(Event event, int term) {
        int index = sumOfTerm.get(term);
        double room = rooms.get(index);
        if (room < Double.POSITIVE_INFINITY && !inequalities[index].isOff()) {
            room -= weightOfTerm.get(term) * Math.abs(event.newBound() - event.oldBound());
            rooms.set(index, room);
            if (room < 0) {
                agenda.wake(firstItem + index);
            }
        }
        return true;
    }
}
