package org.cinch.cp.circuit;

import java.util.Arrays;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Follows the chosen arcs (Caseau and Laburthe 1997). A path may not close while a mandatory node lies outside it, and
 * a cycle leaves out all other nodes.
 */
final class Paths {
    private final Digraph graph;
    private final Domain domain;
    private final StoredReasons reasons;
    /** For each node, one more than the chosen arc that leaves it, or 0. Loops don't count. */
    private final Reversibles.Ints leaving;

    private final Reversibles.Ints entering;
    /** For each node, the node from which the current call has walked to it. */
    private final int[] origins;

    private final IntArrayList walked = new IntArrayList();

    Paths(Search search, Digraph graph, StoredReasons reasons) {
        this.graph = graph;
        this.reasons = reasons;
        domain = search.domain();
        leaving = search.reversibles().ints(graph.size);
        entering = search.reversibles().ints(graph.size);
        origins = new int[graph.size];
    }

    void choose(int arc) {
        if (graph.tails[arc] != graph.heads[arc]) {
            leaving.set(graph.tails[arc], arc + 1);
            entering.set(graph.heads[arc], arc + 1);
        }
    }

    /** Walks from the start of each path. Any chosen arcs that are left lie on cycles. */
    void propagate() {
        Arrays.fill(origins, Digraph.NONE);
        for (int node = 0; node < graph.size; node++) {
            if (leaving.get(node) > 0 && entering.get(node) == 0) {
                keepOpen(node, walk(node));
            }
        }
        for (int node = 0; node < graph.size; node++) {
            if (leaving.get(node) > 0 && origins[node] == Digraph.NONE && walk(node) == node) {
                skipOthers(node);
            }
        }
    }

    /** Returns the node at which the chosen arcs from an origin end, or meet a node for the second time. */
    private int walk(int origin) {
        walked.clear();
        int node = origin;
        while (origins[node] != origin) {
            origins[node] = origin;
            int arc = leaving.get(node) - 1;
            if (arc >= 0) {
                walked.add(graph.literals[arc]);
                node = graph.heads[arc];
            }
        }
        return node;
    }

    private void keepOpen(int start, int end) {
        int closing = graph.literal(end, start);
        // A walk that ends on itself has entered a node twice, which the degree constraints will refute.
        if (closing == Digraph.NONE || leaving.get(end) > 0 || Literals.isFalse(closing, domain)) {
            return;
        }
        for (int node = 0; node < graph.size; node++) {
            if (origins[node] != start && graph.isMandatory(node, domain)) {
                graph.addMandatory(node, reasons);
                Literals.makeTrue(Literals.negation(closing), domain, reasons, withWalk());
                return;
            }
        }
    }

    private void skipOthers(int origin) {
        int tag = withWalk();
        for (int node = 0; node < graph.size; node++) {
            if (origins[node] != origin) {
                graph.skip(node, domain, reasons, tag);
            }
        }
    }

    private int withWalk() {
        for (int step = 0; step < walked.size(); step++) {
            reasons.addTrue(walked.get(step));
        }
        return reasons.finish();
    }
}
