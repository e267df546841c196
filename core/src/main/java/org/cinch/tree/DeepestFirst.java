package org.cinch.tree;

import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;

/** The order under which the queue grows by no more than the depth of the tree. */
final class DeepestFirst implements NodeSelector {
    @Override
    public int compare(Node first, Node second) {
        return Integer.compare(second.depth(), first.depth());
    }

    @Override
    public Node select(OpenNodes open) {
        Node child = open.child();
        return child != null ? child : open.first();
    }
}
