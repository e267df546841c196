package org.cinch.mip.selection;

import java.util.function.ToDoubleFunction;
import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;

/**
 * Goes on with a child or sibling, whose LP is cheap to solve, for as long as there is one. Then it jumps to the open
 * node with the least key or, every few times, the least bound. That is every other time in a tree that is far from
 * closing and has long found nothing, where only the bound can be expected to move.
 */
final class Plunging implements NodeSelector {
    private static final int BEST_BOUND_INTERVAL = 10;

    /** A tree with this many open nodes for each processed one is far from closing. */
    private static final double WIDE_SHARE = 0.3;

    private final Tree tree;
    private final Solutions solutions;
    private final ToDoubleFunction<Node> key;
    private long jumps;
    private long jumpsAtIncumbent;
    private double cutoff = Double.POSITIVE_INFINITY;

    Plunging(Search search, ToDoubleFunction<Node> key) {
        tree = search.tree();
        solutions = search.solutions();
        this.key = key;
    }

    @Override
    public int compare(Node first, Node second) {
        int order = Double.compare(key.applyAsDouble(first), key.applyAsDouble(second));
        return order != 0 ? order : Integer.compare(second.depth(), first.depth());
    }

    @Override
    public Node select(OpenNodes open) {
        Node child = open.child();
        Node next = child != null ? child : open.sibling();
        if (next != null) {
            return next;
        }
        jumps++;
        if (solutions.cutoff() < cutoff || cutoff == Double.POSITIVE_INFINITY) {
            cutoff = solutions.cutoff();
            jumpsAtIncumbent = jumps;
        }
        boolean stalled = jumps > 2 * jumpsAtIncumbent && tree.openCount() > WIDE_SHARE * tree.nodeCount();
        return jumps % (stalled ? 2 : BEST_BOUND_INTERVAL) == 0 ? open.lowest() : open.first();
    }
}
