package org.cinch.exact.search;

import java.util.ArrayList;
import java.util.List;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.SafeSum;
import org.cinch.exact.proof.Scope;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Propagator;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Propagates the rows onto the integer variables. A running estimate of each inequality's slack says when it is worth a
 * look, and each deduction rests on a fresh, safe sum.
 */
public final class RowPropagator implements Propagator, Listener {
    private final Search search;
    private final CurrentNode node;
    private final Deductions deductions;
    private final SafeSum sum;
    private final List<Multipliers> rows = new ArrayList<>();

    /** Of each inequality, the most that moving one integer can take from the slack. */
    private final DoubleArrayList reaches = new DoubleArrayList();

    private final Reversibles.Doubles slacks;

    /** Of each subscription, the inequality and the integer's coefficient in it. */
    private final IntArrayList entryRows = new IntArrayList();

    private final DoubleArrayList entryCoefficients = new DoubleArrayList();

    public RowPropagator(Search search, CurrentNode node, List<ProvedRow> provedRows) {
        this.search = search;
        this.node = node;
        deductions = new Deductions(search.domain(), node);
        sum = new SafeSum(search.domain().size());
        provedRows.forEach(row -> row.inequalities().forEach(side -> rows.add(Multipliers.of(side))));
        slacks = search.reversibles().doubles(rows.size());
        for (int index = 0; index < rows.size(); index++) {
            sum.set(rows.get(index));
            slacks.set(index, -sum.least(node.view(node.scope())));
            reaches.add(subscribe(index));
        }
    }

    @Override
    public boolean onEvent(Event event, int entry) {
        int index = entryRows.get(entry);
        double loss = entryCoefficients.get(entry) * (event.newBound() - event.oldBound());
        // An infinite slack is not followed, and has the inequality looked at after each change.
        double slack = slacks.get(index) - loss;
        slacks.set(index, slack);
        if (slack < reaches.get(index) || !Double.isFinite(slack)) {
            search.agenda().wake(index);
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            Multipliers row = rows.get(woken.next());
            if (node.isActive()) {
                Scope scope = node.scope();
                sum.set(row);
                double least = sum.least(node.view(scope));
                search.effort().charge(sum.work());
                if (least > 0) {
                    node.refute(new ProvedBound(Double.POSITIVE_INFINITY, row, scope));
                } else if (least > Double.NEGATIVE_INFINITY) {
                    deductions.apply(sum, -least, new Derivation.Refutation(row, null, scope));
                }
            }
        }
    }

    /** Returns the inequality's reach, less a little, since a slack that is as large allows no deduction. */
    private double subscribe(int index) {
        Domain domain = search.domain();
        Terms terms = rows.get(index).row(0).terms();
        double reach = 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.column(position);
            double coefficient = terms.nearest(position);
            if (domain.isInteger(column)) {
                reach = Math.max(reach, Math.abs(coefficient) * (domain.upper(column) - domain.lower(column)));
                EventKind kind = EventKind.tightened(Side.minimizing(coefficient));
                search.events().subscribe(column, kind, this, entryRows.size());
                entryRows.add(index);
                entryCoefficients.add(coefficient);
            }
        }
        return reach * (1 - Tolerances.EPSILON);
    }
}
