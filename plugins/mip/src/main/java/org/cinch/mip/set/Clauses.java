package org.cinch.mip.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.mip.knapsack.LiteralRow;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Propagates "at least one of these literals" by watching two that are not false (Achterberg 2007, 7.4). */
final class Clauses implements Listener, Reason {
    private final Domain domain;
    private final Events events;
    private final Agenda agenda;
    private final Effort effort;
    private final int firstItem;

    /** Each clause's literals, with the two watched ones first. */
    private final List<int[]> clauses = new ArrayList<>();

    /** Where each clause's last search for a watch ended; going on from there keeps long clauses cheap. */
    private final IntArrayList cursors = new IntArrayList();

    /** Makes a set whose clauses go on the search's agenda under the numbers from the first item up. */
    Clauses(Search search, int firstItem) {
        this.domain = search.domain();
        this.events = search.events();
        this.agenda = search.agenda();
        this.effort = search.effort();
        this.firstItem = firstItem;
    }

    /** Adds the clause that not all literals of a row, none of which is fixed, are true. */
    void addNotAll(LiteralRow row) {
        int[] literals = new int[row.size()];
        Arrays.setAll(literals, position -> Literals.negation(row.literal(position)));
        watch(literals[0], clauses.size());
        watch(literals[1], clauses.size());
        clauses.add(literals);
        cursors.add(2);
    }

    /** A watched literal has become false. */
    @Override
    public boolean onEvent(Event event, int clause) {
        int[] literals = clauses.get(clause);
        int lost = Literals.variable(literals[0]) == event.variable() ? 0 : 1;
        if (Literals.isTrue(literals[1 - lost], domain)) {
            return true;
        }
        int position = cursors.get(clause);
        for (int tried = 2; tried < literals.length; tried++) {
            int literal = literals[position];
            if (!Literals.isFalse(literal, domain)) {
                literals[position] = literals[lost];
                literals[lost] = literal;
                cursors.set(clause, position);
                watch(literal, clause);
                effort.charge(tried);
                return false;
            }
            position = position + 1 < literals.length ? position + 1 : 2;
        }
        effort.charge(literals.length);
        agenda.wake(firstItem + clause);
        return true;
    }

    /** Makes the last literal of a woken clause true, which fails if that is false too. */
    void propagate(int item) {
        int[] literals = clauses.get(item - firstItem);
        int last = Literals.isFalse(literals[0], domain) ? literals[1] : literals[0];
        Literals.makeTrue(last, domain, this, item - firstItem);
    }

    @Override
    public void explain(int clause, Explanation explanation) {
        for (int literal : clauses.get(clause)) {
            if (Literals.variable(literal) != explanation.variable()) {
                explanation.add(
                        Literals.variable(literal), Literals.side(literal).opposite());
            }
        }
    }

    private void watch(int literal, int clause) {
        events.subscribe(
                Literals.variable(literal),
                EventKind.tightened(Literals.side(literal).opposite()),
                this,
                clause);
    }
}
