package org.cinch.mip.selection;

import java.util.function.ToDoubleFunction;
import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;

/**
 * Goes on with a child or sibling, whose LP is cheap to solve, while its bound stays in the better part of the gap.
 * Then it jumps to the open node with the least key or, every few times, the least bound.
 */
final class Plunging implements NodeSelector {
    private static final double GAP_SHARE = 0.5;
    private static final int BEST_BOUND_INTERVAL = 10;

    private final Tree tree;
    private final Solutions solutions;
    private final ToDoubleFunction<Node> key;
    private long jumps;

    Plunging(Search search, ToDoubleFunction<Node> key) {
        this.tree = search.tree();
        this.solutions = search.solutions();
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
        if (next != null && isWorthPlunging(next, open.lowest().bound())) {
            return next;
        }
        return ++jumps % BEST_BOUND_INTERVAL == 0 ? open.lowest() : open.first();
    }

    private boolean isWorthPlunging(Node node, double lowest) {
        double gap = solutions.cutoff() - lowest;
        return !Double.isFinite(gap)
                || tree.plungeDepth() < tree.maxDepth() / 10
                || node.bound() <= lowest + GAP_SHARE * gap;
    }
}
