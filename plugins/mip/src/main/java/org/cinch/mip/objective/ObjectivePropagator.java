package org.cinch.mip.objective;

import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Propagator;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;

/** Treats "the objective is within the cutoff" as a row whose side falls with each incumbent (Achterberg 2007, 7.6). */
public final class ObjectivePropagator implements Propagator, Listener, Reason {
    private static final int LEAST_OBJECTIVE = 0;
    private static final int THRESHOLD = 1;

    private final Problem problem;
    private final Solutions solutions;
    private final Agenda agenda;
    private final RowScan scan;
    private final Reversibles.Doubles state;
    private Row row;

    private ObjectivePropagator(Search search) {
        problem = search.problem();
        solutions = search.solutions();
        agenda = search.agenda();
        scan = new RowScan(search);
        state = search.reversibles().doubles(2);
        state.set(THRESHOLD, Double.POSITIVE_INFINITY);
        SparseVector costs = new SparseVector(problem.columnCount());
        for (int variable = 0; variable < problem.columnCount(); variable++) {
            double cost = problem.cost(variable);
            if (cost != 0) {
                costs.set(variable, cost);
                search.events().subscribe(variable, EventKind.tightened(Side.minimizing(cost)), this, 0);
            }
        }
        row = Row.of(Double.NEGATIVE_INFINITY, costs, Double.POSITIVE_INFINITY);
    }

    /** The one of a search. It uses the agenda of the first plugin to ask. */
    public static ObjectivePropagator of(Search search) {
        return search.shared(ObjectivePropagator.class, ObjectivePropagator::new);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        if (Double.isFinite(state.get(THRESHOLD))) {
            double rise = problem.cost(event.variable()) * (event.newBound() - event.oldBound());
            state.set(LEAST_OBJECTIVE, state.get(LEAST_OBJECTIVE) + rise);
            wakeIfTight();
        }
        return true;
    }

    /** Also the only moment at which a row with an infinite term is looked at, since it would be scanned in vain. */
    @Override
    public void propagateNode() {
        wakeIfTight();
    }

    @Override
    public void propagate(Agenda woken) {
        woken.next();
        if (row.upper() != capacity()) {
            row = row.withSides(Double.NEGATIVE_INFINITY, capacity());
        }
        scan.propagate(row, Side.UPPER, this, 0);
        state.set(LEAST_OBJECTIVE, row.upper() - scan.slack());
        state.set(THRESHOLD, scan.threshold());
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        explanation.addFrom(row, Side.UPPER);
    }

    private void wakeIfTight() {
        if (capacity() - state.get(LEAST_OBJECTIVE) < state.get(THRESHOLD)) {
            agenda.wake(0);
        }
    }

    private double capacity() {
        return solutions.cutoff() - problem.offset();
    }
}
