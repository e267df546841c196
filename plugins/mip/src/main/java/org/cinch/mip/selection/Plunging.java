package org.cinch.mip.selection;

import java.util.function.ToDoubleFunction;
import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;

/**
 * Goes on with a child or sibling, whose LP is cheap to solve, for as long as there is one. Then it jumps to the open
 * node with the least key or, every few times, the least bound.
 */
final class Plunging implements NodeSelector {
    private static final int BEST_BOUND_INTERVAL = 10;

    private final ToDoubleFunction<Node> key;
    private long jumps;

    Plunging(ToDoubleFunction<Node> key) {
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
        return ++jumps % BEST_BOUND_INTERVAL == 0 ? open.lowest() : open.first();
    }
}
