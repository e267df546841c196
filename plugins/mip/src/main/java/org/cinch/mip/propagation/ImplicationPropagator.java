package org.cinch.mip.propagation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.row.Steps;
import org.cinch.plugin.Propagator;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * A true literal makes the others of its cliques false, and sets the bounds that it implies. A bound that contradicts
 * an implication makes its literal false. Probing has found most of these by propagation, which often can't go the same
 * way back.
 *
 * <p>The agenda holds bounds, numbered like literals. One that keeps adding nothing to the constraints is passed over
 * ever more often.
 */
final class ImplicationPropagator implements Propagator, Listener, Reason {
    /** Setting up is not worth it for a tree that ends sooner. */
    private static final int FIRST_NODE = 4;

    private static final int FAILURES_PER_DOUBLING = 4;
    private static final int MOST_DOUBLINGS = 6;

    private final Search search;
    private final Domain domain;

    /** For each bound of a variable that is not binary, the implications on its other side. */
    private final IntObjectHashMap<List<Implied>> opposed = new IntObjectHashMap<>();

    private final List<Implied> implications = new ArrayList<>();
    private int[] failures = {};
    private int[] toSkip = {};

    ImplicationPropagator(Search search) {
        this.search = search;
        domain = search.domain();
    }

    @Override
    public void propagateNode() {
        if (failures.length == 0 && search.tree().nodeCount() >= FIRST_NODE) {
            start();
        }
    }

    void start() {
        failures = new int[2 * domain.size()];
        toSkip = new int[failures.length];
        for (int literal = 0; literal < failures.length; literal++) {
            for (BoundChange change : search.implications().of(literal)) {
                Implied implied = new Implied(implications.size(), literal, change);
                implications.add(implied);
                opposed.getIfAbsentPut(Literals.of(change.variable(), change.side() == Side.UPPER), ArrayList::new)
                        .add(implied);
            }
        }
        for (int bound = 0; bound < failures.length; bound++) {
            if (search.cliques().countWith(bound) > 0
                    || !search.implications().of(bound).isEmpty()
                    || opposed.containsKey(bound)) {
                search.events()
                        .subscribe(Literals.variable(bound), EventKind.tightened(Literals.side(bound)), this, bound);
            }
        }
        search.effort().charge(4L * (failures.length + implications.size()));
    }

    @Override
    public boolean onEvent(Event event, int bound) {
        if (toSkip[bound] > 0) {
            toSkip[bound]--;
        } else {
            search.agenda().wake(bound);
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int bound = woken.next();
            int before = domain.changeCount();
            List<Implied> contradictable = opposed.get(bound);
            if (contradictable == null) {
                excludeOthers(bound);
                setImpliedBounds(bound);
            } else {
                refute(contradictable);
            }
            if (domain.isFailed() || domain.changeCount() > before) {
                failures[bound] = 0;
                return; // The constraints go first again.
            }
            failures[bound] = Math.min(failures[bound] + 1, MOST_DOUBLINGS * FAILURES_PER_DOUBLING);
            toSkip[bound] = (1 << (failures[bound] / FAILURES_PER_DOUBLING)) - 1;
        }
    }

    /** The tag is a literal that is true, or the complement of the number of a contradicted implication. */
    @Override
    public void explain(int tag, Explanation explanation) {
        if (tag >= 0) {
            explanation.add(Literals.variable(tag), Literals.side(tag));
        } else {
            BoundChange change = implications.get(~tag).change();
            explanation.add(change.variable(), change.side().opposite(), contradiction(change));
        }
    }

    private void excludeOthers(int literal) {
        Cliques cliques = search.cliques();
        long work = 0;
        for (int index = cliques.countWith(literal) - 1; index >= 0 && !domain.isFailed(); index--) {
            int clique = cliques.cliqueWith(literal, index);
            int size = cliques.size(clique);
            for (int position = 0; position < size; position++) {
                int other = cliques.literal(clique, position);
                if (other != literal && !Literals.isFalse(other, domain)) {
                    Literals.makeTrue(Literals.negation(other), domain, this, literal);
                }
            }
            work += 4 + size;
        }
        search.effort().charge(work);
    }

    private void setImpliedBounds(int literal) {
        List<BoundChange> changes = search.implications().of(literal);
        for (int index = 0; index < changes.size(); index++) {
            BoundChange change = changes.get(index);
            Steps.WORTHWHILE.tighten(domain, change.variable(), change.side(), change.value(), this, literal);
        }
        search.effort().charge(4L * changes.size());
    }

    private void refute(List<Implied> candidates) {
        for (int index = 0; index < candidates.size(); index++) {
            Implied implied = candidates.get(index);
            BoundChange change = implied.change();
            Side side = change.side().opposite();
            if (side.sign() * (domain.bound(change.variable(), side) - contradiction(change)) >= 0) {
                Literals.makeTrue(Literals.negation(implied.literal()), domain, this, ~implied.number());
            }
        }
        search.effort().charge(4L * candidates.size());
    }

    /** The weakest opposite bound that no point within tolerance of an implied one meets. */
    private double contradiction(BoundChange implied) {
        double margin = 10 * search.tolerances().feasibility() * Math.max(1, Math.abs(implied.value()));
        double inwards = implied.side().sign();
        double beyond = inwards * implied.value() - margin;
        return inwards * (domain.isInteger(implied.variable()) ? Math.floor(beyond) : beyond);
    }

    private record Implied(int number, int literal, BoundChange change) {}
}
