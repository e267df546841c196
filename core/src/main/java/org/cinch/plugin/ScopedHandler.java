package org.cinch.plugin;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * A handler for one class of {@link Constraint}, with the bookkeeping done: it adopts them, finds their columns, wakes
 * one whenever a bound of its variables changes, and checks it with its own method. Constraints are known by their
 * position, which also serves as the tag of their deductions.
 *
 * @param <C> the class of constraints
 */
public abstract class ScopedHandler<C extends Constraint> implements ConstraintHandler, Reason {
    private final Search search;
    private final Class<C> type;
    private final List<C> constraints = new ArrayList<>();
    private final List<int[]> scopes = new ArrayList<>();
    private final Listener waker;

    /** Makes a handler that adopts every constraint of a class. */
    protected ScopedHandler(Search search, Class<C> type) {
        this.search = search;
        this.type = type;
        Agenda agenda = search.agenda();
        this.waker = (event, index) -> {
            agenda.wake(index);
            return true;
        };
    }

    /**
     * Arranges for a constraint that has just been adopted to be woken: now, and whenever a bound of its variables
     * changes. Override this to listen more narrowly.
     */
    protected void subscribe(int index) {
        for (int variable : scope(index)) {
            search.events().subscribe(variable, EventKind.LOWER_TIGHTENED, waker, index);
            search.events().subscribe(variable, EventKind.UPPER_TIGHTENED, waker, index);
        }
        search.agenda().wake(index);
    }

    /** Tightens the bounds of a constraint's variables. It is called again if it changes any. */
    protected void propagate(int index) {}

    /** Deals with a constraint that the candidate violates. Unless overridden, it has the kernel branch. */
    protected Enforcement resolve(int index, Candidate candidate) {
        for (int variable : scope(index)) {
            candidate.suggest(variable);
        }
        return Enforcement.INFEASIBLE;
    }

    /** Unless overridden, gives all bounds of the constraint's variables as premises, which is safe but weak. */
    @Override
    public void explain(int index, Explanation explanation) {
        for (int variable : scope(index)) {
            explanation.add(variable, Side.LOWER);
            explanation.add(variable, Side.UPPER);
        }
    }

    /** The search that this handler works in. */
    protected final Search search() {
        return search;
    }

    /** The number of constraints adopted. */
    protected final int count() {
        return constraints.size();
    }

    /** An adopted constraint. */
    protected final C constraint(int index) {
        return constraints.get(index);
    }

    /** The columns of a constraint's {@link Constraint#variables()}, in order. The array must not be changed. */
    protected final int[] scope(int index) {
        return scopes.get(index);
    }

    @Override
    public final boolean adopt(Constraint constraint) {
        if (!type.isInstance(constraint)) {
            return false;
        }
        scopes.add(search.problem().columns(constraint));
        constraints.add(type.cast(constraint));
        subscribe(count() - 1);
        return true;
    }

    /** Propagates each woken constraint. Override this if {@link #subscribe} puts other items on the agenda. */
    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int index = woken.next();
            search.effort().charge(scope(index).length);
            propagate(index);
        }
    }

    @Override
    public final boolean check(double[] values) {
        return firstViolated(values) < 0;
    }

    @Override
    public final Enforcement enforce(Candidate candidate) {
        int violated = firstViolated(candidate.values());
        return violated < 0 ? Enforcement.FEASIBLE : resolve(violated, candidate);
    }

    private int firstViolated(double[] values) {
        if (constraints.isEmpty()) {
            return -1;
        }
        Assignment assignment = search.problem().assignment(values, search.tolerances());
        for (int index = 0; index < count(); index++) {
            search.effort().charge(4L * scope(index).length);
            if (!search.problem().isSatisfied(constraint(index), assignment)) {
                return index;
            }
        }
        return -1;
    }
}
