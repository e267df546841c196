package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** The handler of last resort. It needs nothing from a constraint but its own methods. */
final class PlainConstraints implements ConstraintHandler, Listener, Reason {
    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<int[]> scopes = new ArrayList<>();
    private final ScopeBounds bounds;

    PlainConstraints(Search search) {
        this.search = search;
        this.problem = search.problem();
        this.domain = search.domain();
        this.bounds = new ScopeBounds(problem, domain, this);
    }

    @Override
    public boolean adopt(Constraint constraint) {
        int index = constraints.size();
        int[] scope = scope(constraint, problem);
        constraints.add(constraint);
        scopes.add(scope);
        for (int variable : scope) {
            search.events().subscribe(variable, EventKind.LOWER_TIGHTENED, this, index);
            search.events().subscribe(variable, EventKind.UPPER_TIGHTENED, this, index);
        }
        search.agenda().wake(index);
        return true;
    }

    @Override
    public boolean onEvent(Event event, int index) {
        search.agenda().wake(index);
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int index = woken.next();
            search.effort().charge(4L * scopes.get(index).length);
            bounds.propagate(constraints.get(index), scopes.get(index), index);
        }
    }

    /** Whatever a constraint deduces follows from the bounds of its variables. */
    @Override
    public void explain(int index, Explanation explanation) {
        for (int variable : scopes.get(index)) {
            explanation.add(variable, Side.LOWER);
            explanation.add(variable, Side.UPPER);
        }
    }

    @Override
    public boolean check(double[] values) {
        return firstViolated(values) < 0;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        int violated = firstViolated(candidate.values());
        if (violated < 0) {
            return Enforcement.FEASIBLE;
        }
        for (int variable : scopes.get(violated)) {
            candidate.suggest(variable);
        }
        return Enforcement.INFEASIBLE;
    }

    /** The columns of a constraint's variables. */
    static int[] scope(Constraint constraint, Problem problem) {
        List<Variable> variables = constraint.variables();
        int[] scope = new int[variables.size()];
        for (int position = 0; position < scope.length; position++) {
            scope[position] = problem.column(variables.get(position));
        }
        return scope;
    }

    private int firstViolated(double[] values) {
        Assignment assignment = problem.assignment(values);
        for (int index = 0; index < constraints.size(); index++) {
            if (!constraints.get(index).isSatisfied(assignment)) {
                return index;
            }
        }
        return -1;
    }
}
