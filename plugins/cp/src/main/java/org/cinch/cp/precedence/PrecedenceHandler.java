package org.cinch.cp.precedence;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Propagator;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;

/** Looks after each {@link Precedence}, and after the rows that are {@link Arc}s. */
public final class PrecedenceHandler implements ConstraintHandler {
    private final Search search;
    private final List<Arc> arcs = new ArrayList<>();
    private Propagator propagator = new Propagator() {};

    public PrecedenceHandler(Search search) {
        this.search = search;
    }

    @Override
    public boolean adopt(Row row) {
        return arcs.addAll(Arc.of(row, search.problem()));
    }

    @Override
    public boolean adopt(Constraint constraint) {
        return constraint instanceof Precedence precedence && arcs.add(Arc.of(precedence, search.problem()));
    }

    @Override
    public void start() {
        propagator = new ArcPropagator(search, arcs);
    }

    @Override
    public void propagate(Agenda woken) {
        propagator.propagate(woken);
    }

    @Override
    public boolean check(double[] values) {
        search.effort().charge(3L * arcs.size());
        return arcs.stream().allMatch(arc -> arc.isSatisfied(values, search.tolerances()));
    }

    /**
     * A precedence enters the LP once its literal is true; a big M before that would say next to nothing. Branching is
     * steered to the literals that are open.
     */
    @Override
    public Enforcement enforce(Candidate candidate) {
        search.effort().charge(3L * arcs.size());
        List<Arc> violated = arcs.stream()
                .filter(arc -> !arc.isSatisfied(candidate.values(), search.tolerances()))
                .toList();
        List<Arc> decided = violated.stream()
                .filter(arc -> arc.literal() != Arc.NONE && Literals.isTrue(arc.literal(), search.domain()))
                .toList();
        if (candidate.isLpOptimum() && !decided.isEmpty()) {
            SparseVector terms = new SparseVector(search.domain().size());
            decided.forEach(arc -> candidate.separateLocally(rowOf(arc, terms)));
            return Enforcement.SEPARATED;
        }
        for (Arc arc : violated) {
            boolean isOpen = arc.literal() != Arc.NONE && !Literals.isTrue(arc.literal(), search.domain());
            for (int term : isOpen ? new int[] {arc.literal()} : new int[] {arc.tail(), arc.lag(), arc.head()}) {
                if (term != Arc.NONE) {
                    candidate.suggest(Literals.variable(term));
                }
            }
        }
        return violated.isEmpty() ? Enforcement.FEASIBLE : Enforcement.INFEASIBLE;
    }

    private static Row rowOf(Arc arc, SparseVector terms) {
        terms.clear();
        for (int term : new int[] {arc.tail(), arc.lag(), Literals.negation(arc.head())}) {
            if (term != Arc.NONE) {
                terms.add(Literals.variable(term), Literals.side(term).sign());
            }
        }
        return Row.of(Double.NEGATIVE_INFINITY, terms, -arc.offset());
    }
}
