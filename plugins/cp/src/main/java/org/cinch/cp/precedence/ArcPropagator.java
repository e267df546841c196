package org.cinch.cp.precedence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cinch.cp.signed.Signed;
import org.cinch.plugin.Propagator;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Events;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;

/**
 * Pushes the head of each arc whose literal is true, and falsifies the literal of each that the bounds rule out. The
 * agenda's items are the terms whose lower bounds have risen, which makes this the algorithm of Bellman and Ford.
 */
final class ArcPropagator implements Propagator {
    private final Domain domain;
    private final Effort effort;

    /** In the order of their tails. An arc's position is the tag of its deductions. */
    private final Arc[] arcs;

    /** By term, where the arcs with that tail begin. */
    private final int[] firstFrom;

    /** By literal, the positions of its arcs. */
    private final int[][] switchedBy;

    private final PositiveCycles cycles;
    private final Reason pushed = this::explainPush;
    private final Reason ruledOut = this::explainRuledOut;

    ArcPropagator(Search search, List<Arc> inequalities) {
        domain = search.domain();
        effort = search.effort();
        List<Arc> forms = new ArrayList<>();
        inequalities.forEach(inequality -> forms.addAll(inequality.forms()));
        forms.sort(Comparator.comparingInt(Arc::tail));
        arcs = forms.toArray(Arc[]::new);
        int termCount = 2 * domain.size();
        firstFrom = new int[termCount + 1];
        int[] switched = new int[termCount];
        for (Arc arc : arcs) {
            firstFrom[arc.tail() + 1]++;
            if (arc.literal() != Arc.NONE) {
                switched[arc.literal()]++;
            }
        }
        for (int term = 0; term < termCount; term++) {
            firstFrom[term + 1] += firstFrom[term];
        }
        switchedBy = new int[termCount][];
        Arrays.setAll(switchedBy, literal -> new int[switched[literal]]);
        for (int position = arcs.length - 1; position >= 0; position--) {
            int literal = arcs[position].literal();
            if (literal != Arc.NONE) {
                switchedBy[literal][--switched[literal]] = position;
            }
        }
        cycles = new PositiveCycles(domain);
        subscribe(search.events(), search.agenda());
    }

    private void subscribe(Events events, Agenda agenda) {
        Listener waker = (event, term) -> {
            agenda.wake(term);
            return true;
        };
        for (int term = 0; term < switchedBy.length; term++) {
            if (firstFrom[term] < firstFrom[term + 1] || switchedBy[term].length > 0) {
                Signed.subscribe(term, events, waker, term);
                agenda.wake(term);
            }
        }
    }

    @Override
    public void propagate(Agenda woken) {
        long visited = 0;
        while (woken.hasNext()) {
            int term = woken.next();
            for (int position : switchedBy[term]) {
                relax(position, domain.signedBound(arcs[position].tail()));
            }
            double lower = domain.signedBound(term);
            for (int position = firstFrom[term]; position < firstFrom[term + 1]; position++) {
                relax(position, lower);
            }
            visited += switchedBy[term].length + firstFrom[term + 1] - firstFrom[term];
        }
        effort.charge(2 * visited);
    }

    private void relax(int position, double tail) {
        Arc arc = arcs[position];
        double least = tail + arc.offset() + (arc.lag() == Arc.NONE ? 0 : domain.signedBound(arc.lag()));
        if (least <= domain.signedBound(arc.head())) {
            return;
        }
        if (arc.literal() == Arc.NONE || Literals.isTrue(arc.literal(), domain)) {
            domain.tighten(
                    Signed.variable(arc.head()),
                    Signed.side(arc.head()),
                    Signed.sign(arc.head()) * least,
                    pushed,
                    position);
            cycles.afterPush(arc);
        } else if (least + domain.signedBound(Literals.negation(arc.head())) > 0
                && !Literals.isFalse(arc.literal(), domain)) {
            Literals.makeTrue(Literals.negation(arc.literal()), domain, ruledOut, position);
        }
    }

    private void explainPush(int position, Explanation explanation) {
        Arc arc = arcs[position];
        arc.requireLiteral(explanation);
        double lag = arc.requireLag(explanation);
        Signed.require(arc.tail(), Signed.deduced(explanation) - arc.offset() - lag, explanation);
    }

    /** The two bounds share their slack, unless it is enough to do without one of them. */
    private void explainRuledOut(int position, Explanation explanation) {
        Arc arc = arcs[position];
        int back = Literals.negation(arc.head());
        double needed = 1 - arc.offset() - arc.requireLag(explanation);
        double most = Signed.least(arc.tail(), explanation);
        double least = needed - Signed.least(back, explanation);
        double tail = Math.floor(least + 0.5 * (most - least));
        if (least <= Signed.globalLeast(arc.tail(), domain)) {
            tail = Math.min(most, Signed.globalLeast(arc.tail(), domain));
        } else if (needed - most <= Signed.globalLeast(back, domain)) {
            tail = Math.max(least, needed - Signed.globalLeast(back, domain));
        }
        Signed.require(arc.tail(), tail, explanation);
        Signed.require(back, needed - tail, explanation);
    }
}
