package org.cinch.cp.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Looks after the constraints on tasks. Each has two items on the agenda: one for the rules that it needs, and one for
 * those that add strength, which waits until the first has nothing left to do.
 */
public final class ResourceHandler implements ConstraintHandler {
    private final Search search;
    private final DeductionLog log;
    private final CutRounds rounds;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();

    /** The resources with a bound that has changed since their required rules began to run. */
    private final BitSet changed = new BitSet();

    public ResourceHandler(Search search) {
        this.search = search;
        log = new DeductionLog(search.reversibles());
        rounds = new CutRounds(search.tree());
    }

    @Override
    public boolean adopt(Constraint constraint) {
        Constraint plain = Implied.unwrap(constraint);
        return (plain instanceof NoOverlap || plain instanceof Cumulative || plain instanceof NoOverlap2D)
                && constraints.add(constraint);
    }

    @Override
    public void start() {
        Agenda agenda = search.agenda();
        Listener waker = (event, index) -> {
            changed.set(index);
            agenda.wake(2 * index);
            return true;
        };
        for (Constraint constraint : constraints) {
            int index = resources.size();
            Resource resource = new Resource(constraint, search, log);
            resources.add(resource);
            resource.columns().forEach(column -> {
                search.events().subscribe(column, EventKind.LOWER_TIGHTENED, waker, index);
                search.events().subscribe(column, EventKind.UPPER_TIGHTENED, waker, index);
            });
            agenda.wake(2 * index);
        }
    }

    /** Returns after each resource that has changed a bound, so that cheaper plugins go first. */
    @Override
    public void propagate(Agenda woken) {
        int changes = search.domain().changeCount();
        while (woken.hasNext() && search.domain().changeCount() == changes) {
            int item = woken.next();
            int index = item / 2;
            if (item % 2 == 0) {
                changed.clear(index);
                resources.get(index).propagateRequired();
                woken.wake(item + 1);
            } else if (!changed.get(index)) {
                resources.get(index).propagateOptional();
            }
        }
    }

    @Override
    public boolean check(double[] values) {
        return firstViolated(values) == null;
    }

    /** An LP over start times tends to have whole solutions, which the kernel does not separate. */
    @Override
    public Enforcement enforce(Candidate candidate) {
        Constraint violated = firstViolated(candidate.values());
        if (violated == null) {
            return Enforcement.FEASIBLE;
        }
        if (candidate.isLpOptimum() && rounds.isWorthAnother(search.problem().objective(candidate.values()))) {
            List<Row> cuts = new ArrayList<>();
            resources.forEach(resource -> resource.separate(candidate.values(), cuts::add));
            if (!cuts.isEmpty()) {
                cuts.forEach(candidate::separate);
                return Enforcement.SEPARATED;
            }
        }
        Arrays.stream(search.problem().columns(violated)).forEach(candidate::suggest);
        return Enforcement.INFEASIBLE;
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        resources.forEach(resource -> resource.separate(solution.values(), cuts::add));
    }

    private @Nullable Constraint firstViolated(double[] values) {
        Assignment assignment = search.problem().assignment(values, search.tolerances());
        for (Constraint constraint : constraints) {
            search.effort().charge(20L * constraint.variables().size());
            if (!constraint.isSatisfied(assignment)) {
                return constraint;
            }
        }
        return null;
    }
}
