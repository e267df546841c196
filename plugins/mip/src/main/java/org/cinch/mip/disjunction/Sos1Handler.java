package org.cinch.mip.disjunction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.mip.constraint.Sos;
import org.cinch.mip.disjunction.Violations.Violation;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Treats the sets of type 1 that overlap or are pairs as one conflict graph (Fischer and Pfetsch 2018). A longer set on
 * its own is better split in halves, and is left to the {@link SosHandler}.
 *
 * <p>The kernel separates only LP solutions with fractional integers, so enforcement has rounds of cuts of its own.
 */
final class Sos1Handler implements ConstraintHandler, Reason {
    private static final int ROOT_ROUNDS = 50;
    private static final int NODE_ROUNDS = 3;

    private final Search search;
    private final Domain domain;
    private final IntHashSet shared = new IntHashSet();
    private final ConflictGraph graph;
    private final Violations violations;
    private final BoundInequalities inequalities;
    private final NeighbourhoodBranching branching;
    private final IntArrayList neighbours = new IntArrayList();
    private boolean hasProbed;
    private long lastNode = -1;
    private int roundsAtNode;

    Sos1Handler(Search search) {
        this.search = search;
        domain = search.domain();
        Problem problem = search.problem();
        List<int[]> sets = new ArrayList<>();
        IntHashSet seen = new IntHashSet();
        for (Constraint constraint : problem.constraints()) {
            if (isOfType1(constraint)) {
                sets.add(problem.columns(constraint));
                Arrays.stream(sets.get(sets.size() - 1))
                        .filter(variable -> !seen.add(variable))
                        .forEach(shared::add);
            }
        }
        sets.removeIf(set -> !belongs(set));
        int variableCount = sets.isEmpty() ? 0 : problem.columnCount();
        graph = new ConflictGraph(variableCount, sets, search.effort());
        violations = new Violations(search, graph);
        inequalities = new BoundInequalities(search, graph);
        branching = new NeighbourhoodBranching(search, graph, violations);
    }

    private static boolean isOfType1(Constraint constraint) {
        return constraint instanceof Sos sos && sos.type() == 1;
    }

    private boolean belongs(int[] set) {
        return set.length == 2 || Arrays.stream(set).anyMatch(shared::contains);
    }

    @Override
    public boolean adopt(Constraint constraint) {
        return isOfType1(constraint) && belongs(search.problem().columns(constraint));
    }

    @Override
    public void start() {
        Agenda agenda = search.agenda();
        Listener waker = (event, variable) -> {
            if (isNonzero(variable)) {
                agenda.wake(variable);
            }
            return true;
        };
        for (int variable : graph.vertices()) {
            search.events().subscribe(variable, EventKind.LOWER_TIGHTENED, waker, variable);
            search.events().subscribe(variable, EventKind.UPPER_TIGHTENED, waker, variable);
            agenda.wake(variable);
        }
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int variable = woken.next();
            if (isNonzero(variable)) {
                int cause = Literals.of(variable, domain.lower(variable) > 0);
                graph.neighbours(variable, neighbours);
                for (int position = 0; position < neighbours.size(); position++) {
                    domain.tighten(neighbours.get(position), Side.LOWER, 0, this, cause);
                    domain.tighten(neighbours.get(position), Side.UPPER, 0, this, cause);
                }
            }
        }
    }

    private boolean isNonzero(int variable) {
        return Math.max(domain.lower(variable), -domain.upper(variable))
                > search.tolerances().feasibility();
    }

    /** The tag packs the variable that is not zero with its sign, as a literal does. */
    @Override
    public void explain(int cause, Explanation explanation) {
        explanation.add(Literals.variable(cause), Literals.side(cause));
    }

    @Override
    public boolean check(double[] values) {
        return violations.of(values).isEmpty();
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        inequalities
                .separate(solution.values(), violations.of(solution.values()))
                .forEach(cuts::add);
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        List<Violation> violated = violations.of(candidate.values());
        if (violated.isEmpty()) {
            return Enforcement.FEASIBLE;
        }
        // The bounds that probing finds serve the cuts, so it waits for an LP.
        if (!hasProbed
                && search.relaxation().nodeWork() > 0
                && search.tree().current().depth() == 0) {
            hasProbed = true;
            if (new NeighbourhoodProbing(search, graph).run()) {
                return Enforcement.REDUCED_DOMAIN;
            }
        }
        if (candidate.isLpOptimum() && search.settings().get(Parameters.CUTS) && startRound()) {
            List<Row> cuts = inequalities.separate(candidate.values(), violated);
            cuts.forEach(candidate::separate);
            if (!cuts.isEmpty()) {
                return Enforcement.SEPARATED;
            }
        }
        return branching.branch(candidate, violated);
    }

    private boolean startRound() {
        long node = search.tree().current().number();
        roundsAtNode = node == lastNode ? roundsAtNode + 1 : 1;
        lastNode = node;
        return roundsAtNode <= (search.tree().current().depth() == 0 ? ROOT_ROUNDS : NODE_ROUNDS);
    }
}
