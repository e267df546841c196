package org.cinch.cp.circuit;

import java.util.Arrays;
import org.cinch.cp.literal.OpenLiterals;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * The cycle must leave every set of nodes that it visits, if a mandatory node lies outside. This looks at the sets of
 * one depth-first search from a mandatory node, as Francis and Stuckey (2014) do: all that it reaches, and each
 * subtree. If no arc leaves a subtree its nodes are skipped, and if one does it may be needed. Run on the reversed
 * graph, it finds the sets that can hardly be entered.
 */
final class Connectivity {
    private static final int NONE = Digraph.NONE;

    private final Digraph graph;
    private final Domain domain;
    private final Effort effort;
    private final StoredReasons reasons;
    private final OpenLiterals open;
    /** The nodes in preorder, in which a subtree is a range. */
    private final int[] order;

    private final int[] rank;
    private final int[] parent;
    private final int[] cursor;
    /** Of the arcs with a tail in each subtree, the two whose heads have the least rank. */
    private final int[] lowest;

    private final int[] secondLowest;
    /** A mandatory node in each subtree. */
    private final int[] witness;

    private int reached;

    Connectivity(Search search, Digraph graph, StoredReasons reasons) {
        this.graph = graph;
        this.reasons = reasons;
        domain = search.domain();
        effort = search.effort();
        open = new OpenLiterals(search, graph.literals);
        order = new int[graph.size];
        rank = new int[graph.size];
        parent = new int[graph.size];
        cursor = new int[graph.size];
        lowest = new int[graph.size];
        secondLowest = new int[graph.size];
        witness = new int[graph.size];
    }

    void propagate() {
        int root = 0;
        while (root < graph.size && !graph.isMandatory(root, domain)) {
            root++;
        }
        if (root < graph.size) {
            search(root);
        }
    }

    private void search(int root) {
        Arrays.fill(rank, NONE);
        reached = 0;
        long visits = graph.size;
        int node = enter(root, NONE);
        while (node != NONE && !domain.isFailed()) {
            visits++;
            int end = graph.starts[node + 1];
            int arc = open.next(cursor[node], end);
            cursor[node] = arc + 1;
            if (arc == end) {
                node = leave(node);
            } else if (rank[graph.heads[arc]] == NONE) {
                node = enter(graph.heads[arc], node);
            } else {
                offer(node, arc);
            }
        }
        effort.charge(3 * visits);
        int tag = NONE;
        for (int other = 0; other < graph.size && !domain.isFailed(); other++) {
            if (rank[other] == NONE && !isSkipped(other)) {
                tag = tag == NONE ? reasonOf(0, NONE) : tag;
                graph.skip(other, domain, reasons, tag);
            }
        }
    }

    private int enter(int node, int from) {
        order[reached] = node;
        rank[node] = reached++;
        parent[node] = from;
        cursor[node] = graph.starts[node];
        lowest[node] = NONE;
        secondLowest[node] = NONE;
        witness[node] = graph.isMandatory(node, domain) ? node : NONE;
        return node;
    }

    /** Looks at the arcs that leave a finished subtree, and returns its parent. */
    private int leave(int node) {
        int above = parent[node];
        if (above == NONE) {
            return NONE;
        }
        int exit = lowest[node];
        if (headRank(exit) >= rank[node]) {
            int tag = reasonOf(rank[node], NONE);
            for (int position = rank[node]; position < reached; position++) {
                graph.skip(order[position], domain, reasons, tag);
            }
        } else if (headRank(secondLowest[node]) >= rank[node]
                && witness[node] != NONE
                && !Literals.isTrue(graph.literals[exit], domain)) {
            graph.addMandatory(witness[node], reasons);
            Literals.makeTrue(graph.literals[exit], domain, reasons, reasonOf(rank[node], exit));
        }
        offer(above, exit);
        offer(above, secondLowest[node]);
        witness[above] = witness[above] == NONE ? witness[node] : witness[above];
        return above;
    }

    private void offer(int node, int arc) {
        if (headRank(arc) < headRank(lowest[node])) {
            secondLowest[node] = lowest[node];
            lowest[node] = arc;
        } else if (headRank(arc) < headRank(secondLowest[node])) {
            secondLowest[node] = arc;
        }
    }

    private int headRank(int arc) {
        return arc == NONE ? Integer.MAX_VALUE : rank[graph.heads[arc]];
    }

    private boolean isSkipped(int node) {
        return graph.loops[node] != NONE && Literals.isTrue(graph.loops[node], domain);
    }

    /** Says that the root is mandatory, and that no arc but an exit leaves the nodes reached from a rank on. */
    private int reasonOf(int from, int exit) {
        graph.addMandatory(order[0], reasons);
        for (int position = from; position < reached; position++) {
            int start = graph.starts[order[position]];
            int end = graph.starts[order[position] + 1];
            effort.charge(end - start);
            int first = open.next(start, end);
            if (first < end && rank[graph.heads[first]] >= from && Literals.isTrue(graph.literals[first], domain)) {
                reasons.addTrue(graph.literals[first]);
                continue;
            }
            for (int arc = start; arc < end; arc++) {
                if (arc != exit && rank[graph.heads[arc]] < from) {
                    reasons.addFalse(graph.literals[arc]);
                }
            }
        }
        return reasons.finish();
    }
}
