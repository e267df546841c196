package org.cinch.mip.selection;

import org.cinch.plugin.Registry;
import org.cinch.search.Node;

/** Registers the node selectors. Raise the priority of one to use it. */
public final class NodeSelectors {
    private static final double ESTIMATE_WEIGHT = 0.1;

    private NodeSelectors() {}

    public static void register(Registry registry) {
        registry.nodeSelector(
                        "depthfirstruns",
                        "Depth first, and the best node after every 100.",
                        search -> new DepthFirstRuns())
                .priority(2000)
                .disabled();
        registry.nodeSelector(
                        "estimate",
                        "Best estimate with plunging, and now and then the best bound.",
                        search -> new Plunging(search, Node::estimate))
                .priority(1000);
        registry.nodeSelector(
                        "hybrid",
                        "A blend of bound and estimate, with plunging.",
                        search -> new Plunging(
                                search,
                                node -> (1 - ESTIMATE_WEIGHT) * node.bound() + ESTIMATE_WEIGHT * node.estimate()))
                .priority(400);
        registry.nodeSelector("plunging", "Best bound with plunging.", search -> new Plunging(search, Node::bound))
                .priority(300);
        registry.nodeSelector(
                        "bestfirst",
                        "Always the best bound: the fewest nodes for a proof.",
                        search -> NodeSelectors::byBound)
                .priority(200);
        registry.nodeSelector(
                        "depthfirst", "Always the deepest node: the least memory.", search -> NodeSelectors::byDepth)
                .priority(100);
    }

    private static int byBound(Node first, Node second) {
        int order = Double.compare(first.bound(), second.bound());
        return order != 0 ? order : byDepth(first, second);
    }

    private static int byDepth(Node first, Node second) {
        return Integer.compare(second.depth(), first.depth());
    }
}
