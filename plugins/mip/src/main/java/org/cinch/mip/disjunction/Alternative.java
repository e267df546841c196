package org.cinch.mip.disjunction;

import org.cinch.plugin.Children;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One half of the disjunction at a vertex of the conflict graph: it is zero, or all its neighbours are. */
enum Alternative {
    VERTEX,
    NEIGHBOURS;

    Alternative other() {
        return this == VERTEX ? NEIGHBOURS : VERTEX;
    }

    /** Imposes it on the domain, and returns whether that has not failed. */
    boolean impose(ConflictGraph graph, int vertex, Domain domain, Reason reason) {
        return zeroed(graph, vertex)
                .allSatisfy(variable -> domain.tighten(variable, Side.LOWER, 0, reason, 0)
                        && domain.tighten(variable, Side.UPPER, 0, reason, 0));
    }

    /** Imposes it on a child of the node that has this domain. */
    void impose(ConflictGraph graph, int vertex, Domain domain, Children.Child child) {
        zeroed(graph, vertex).forEach(variable -> {
            for (Side side : Side.values()) {
                if (side.sign() * domain.bound(variable, side) < 0) {
                    child.tighten(variable, side, 0);
                }
            }
        });
    }

    private IntArrayList zeroed(ConflictGraph graph, int vertex) {
        return this == VERTEX ? IntArrayList.newListWith(vertex) : graph.neighbours(vertex);
    }
}
