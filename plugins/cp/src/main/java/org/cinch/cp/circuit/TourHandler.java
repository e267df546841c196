package org.cinch.cp.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.cp.literal.LiteralHandler;
import org.cinch.cp.literal.RuleBackoff;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;

/**
 * Propagates a tour by its {@link Paths}, which suffice to refute a subtour, and when those deduce nothing by its
 * {@link Connectivity}. The LP gets {@link SubtourCuts}.
 */
public final class TourHandler extends LiteralHandler<Tour> {
    private final StoredReasons reasons;
    private final List<Rules> rules = new ArrayList<>();

    public TourHandler(Search search) {
        super(search, Tour.class);
        reasons = new StoredReasons(search);
    }

    @Override
    protected void subscribe(int index) {
        Tour tour = constraint(index);
        Digraph graph = new Digraph(tour.starts, tour.heads, tour.literals.resolve(scope(index)));
        Paths paths = new Paths(search(), graph, reasons);
        rules.add(new Rules(
                graph,
                paths,
                new Connectivity(search(), graph, reasons),
                new Connectivity(search(), graph.reversed(), reasons),
                new RuleBackoff()));
        Listener chooser = (event, arc) -> {
            paths.choose(arc);
            return onEvent(event, index);
        };
        for (int arc = 0; arc < graph.literals.length; arc++) {
            int literal = graph.literals[arc];
            search().events()
                    .subscribe(Literals.variable(literal), EventKind.tightened(Literals.side(literal)), chooser, arc);
            watch(Literals.negation(literal), index);
            if (Literals.isTrue(literal, domain)) {
                paths.choose(arc);
            }
        }
        agenda.wake(index);
    }

    /** Takes one tour at a time, so that the degree constraints catch up in between. */
    @Override
    public void propagate(Agenda woken) {
        Rules tour = rules.get(woken.next());
        int before = domain.changeCount();
        search().effort().charge(4L * tour.graph.size);
        tour.paths.propagate();
        if (!hasDeducedSince(before) && tour.backoff.isDue()) {
            tour.forward.propagate();
            if (!hasDeducedSince(before)) {
                tour.backward.propagate();
            }
            tour.backoff.record(hasDeducedSince(before));
        }
    }

    @Override
    protected void separate(int index, double[] values, Consumer<Row> cuts) {
        search().effort().charge(new SubtourCuts(rules.get(index).graph, values).separate(sum(), cuts));
    }

    private boolean hasDeducedSince(int changeCount) {
        return domain.changeCount() > changeCount || domain.isFailed();
    }

    private record Rules(
            Digraph graph, Paths paths, Connectivity forward, Connectivity backward, RuleBackoff backoff) {}
}
