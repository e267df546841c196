package org.cinch.mip.knapsack;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;

/** Keeps each knapsack's exact slack, and excludes the items that no longer fit (Achterberg 2007, 7.2). */
final class KnapsackPropagator implements Listener {
    private final Domain domain;
    private final Agenda agenda;
    private final Effort effort;
    private final Reason reason;
    private final SortedKnapsack[] knapsacks;

    /** For each literal, its knapsacks and its weight in them. */
    private final SparseMatrix occurrences;

    private final Reversibles.Longs slack;

    /** The items before this rank are all fixed. */
    private final Reversibles.Ints firstOpen;

    KnapsackPropagator(Search search, List<LiteralRow> adopted, List<Row> rows, Reason reason) {
        this.domain = search.domain();
        this.agenda = search.agenda();
        this.effort = search.effort();
        this.reason = reason;
        knapsacks = new SortedKnapsack[adopted.size()];
        slack = search.reversibles().longs(knapsacks.length);
        firstOpen = search.reversibles().ints(knapsacks.length);
        List<Row> byLiteral = new ArrayList<>();
        for (int index = 0; index < knapsacks.length; index++) {
            knapsacks[index] =
                    new SortedKnapsack(adopted.get(index), RowHandler.tag(index, LiteralRow.onlySide(rows.get(index))));
            byLiteral.add(adopted.get(index).byLiteral());
            slack.set(index, knapsacks[index].capacity);
            agenda.wake(index);
        }
        occurrences = SparseMatrix.ofRows(byLiteral, 2 * domain.size()).transposed();
        for (int literal = 0; literal < occurrences.lineCount(); literal++) {
            if (occurrences.size(literal) > 0) {
                search.events()
                        .subscribe(
                                Literals.variable(literal), EventKind.tightened(Literals.side(literal)), this, literal);
            }
        }
    }

    /** An item has been packed. */
    @Override
    public boolean onEvent(Event event, int literal) {
        for (int entry = occurrences.start(literal), end = occurrences.end(literal); entry < end; entry++) {
            int index = occurrences.index(entry);
            long left = slack.get(index) - (long) occurrences.value(entry);
            slack.set(index, left);
            if (left < knapsacks[index].weightAt(firstOpen.get(index))) {
                agenda.wake(index);
            }
        }
        effort.charge(2L * occurrences.size(literal));
        return true;
    }

    void propagate(int index) {
        SortedKnapsack knapsack = knapsacks[index];
        long left = slack.get(index);
        if (left < 0) {
            domain.fail(reason, knapsack.tag);
            return;
        }
        int rank = firstOpen.get(index);
        for (; knapsack.weightAt(rank) > left; rank++) {
            int literal = knapsack.literals[rank];
            if (!domain.isFixed(Literals.variable(literal))) {
                Literals.makeTrue(Literals.negation(literal), domain, reason, knapsack.tag);
            }
        }
        effort.charge(rank - firstOpen.get(index));
        firstOpen.set(index, rank);
    }
}
