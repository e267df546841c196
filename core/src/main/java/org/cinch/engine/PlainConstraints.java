package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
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

    PlainConstraints(Search search) {
        super(search, Constraint.class);
        problem = search.problem();
        bounds = new ScopeBounds(problem, search.domain(), search.tolerances(), this);
    }

    @Override
    protected void propagate(int index) {
        bounds.propagate(constraint(index), scope(index), index);
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        Assignment point = problem.assignment(solution.values(), search().tolerances());
        for (int index = 0; index < count(); index++) {
            constraint(index).separate(point, cut -> cuts.add(problem.row(cut)));
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        List<Row> violated = new ArrayList<>();
        constraint(index)
                .separate(
                        problem.assignment(candidate.values(), search().tolerances()),
                        cut -> violated.add(problem.row(cut)));
        violated.removeIf(row -> row.isSatisfied(candidate.values(), search().tolerances()));
        violated.forEach(candidate::separate);
        return violated.isEmpty() ? super.resolve(index, candidate) : Enforcement.SEPARATED;
    }
}
