package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.fault.CallbackCollector;
import org.cinch.fault.Fault;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;

/** The handler of last resort. It needs nothing from a constraint but its own methods. */
final class PlainConstraints extends ScopedHandler<Constraint> {
    private final Problem problem;
    private final ScopeBounds bounds;
    private final int lpFrequency;

    PlainConstraints(Search search) {
        super(search, Constraint.class);
        problem = search.problem();
        lpFrequency = search.settings().get(Parameters.LP_FREQUENCY);
        bounds = new ScopeBounds(problem, search.domain(), search.tolerances(), this);
    }

    /**
     * A lazy callback is costly, and the LP can use the row that it names, where propagation would learn of one point.
     */
    @Override
    protected void subscribe(int index) {
        boolean usesLp = lpFrequency > 0 && search().relaxation().isAvailable();
        if (!usesLp || !(constraint(index) instanceof Fault.Callback callback && callback.checksSolutions())) {
            super.subscribe(index);
        }
    }

    @Override
    protected void propagate(int index) {
        bounds.propagate(constraint(index), scope(index), index);
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        Assignment point = problem.assignment(solution.values(), search().tolerances());
        for (int index = 0; index < count(); index++) {
            separate(constraint(index), point, cuts::add);
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        List<Row> violated = new ArrayList<>();
        separate(constraint(index), problem.assignment(candidate.values(), search().tolerances()), row -> {
            if (!row.isSatisfied(candidate.values(), search().tolerances())) {
                violated.add(row);
                candidate.separate(row);
            }
        });
        return violated.isEmpty() ? super.resolve(index, candidate) : Enforcement.SEPARATED;
    }

    /** A row that is refused, as by the debug solution, is the constraint's fault too. */
    private void separate(Constraint constraint, Assignment point, Consumer<Row> rows) {
        try {
            CallbackCollector.<LinearConstraint>collect(cuts -> constraint.separate(point, cuts))
                    .forEach(cut -> rows.accept(problem.row(cut)));
        } catch (RuntimeException thrown) {
            throw Fault.ofConstraint(constraint, thrown);
        }
    }
}
