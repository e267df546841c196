package org.cinch.plugin;

import org.cinch.search.Node;
import org.jspecify.annotations.Nullable;

/** Decides which open node is processed next. */
@FunctionalInterface
public interface NodeSelector {
    /** Orders the open nodes, the most attractive first. The order of two nodes must never change. */
    int compare(Node first, Node second);

    /** Picks the next node; there is at least one. */
    default Node select(OpenNodes open) {
        return open.first();
    }

    /** The nodes to choose from. */
    interface OpenNodes {
        /** The preferred open child of the last node, if it has one. */
        @Nullable
        Node child();

        /** The preferred open sibling of the last node, if it has one. */
        @Nullable
        Node sibling();

        /** The first node in the selector's order. */
        Node first();

        /** The node of least bound. */
        Node lowest();
    }
}
