package org.cinch.mip.selection;

import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;

/**
 * Searches depth-first, and leaves for the best node after every 100 (Achterberg 2007, 16.2). Without an objective the
 * best is the oldest, which has the effect of a restart.
 */
final class DepthFirstRuns implements NodeSelector {
    private static final int NODES_PER_RUN = 100;

    private long selected;

    @Override
    public int compare(Node first, Node second) {
        int order = Integer.compare(second.depth(), first.depth());
        return order != 0 ? order : Long.compare(second.number(), first.number());
    }

    @Override
    public Node select(OpenNodes open) {
        if (++selected % NODES_PER_RUN == 0) {
            return open.lowest();
        }
        Node near = open.child() != null ? open.child() : open.sibling();
        return near != null ? near : open.first();
    }
}
