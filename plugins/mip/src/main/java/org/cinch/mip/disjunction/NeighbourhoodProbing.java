package org.cinch.mip.disjunction;

import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Propagates both alternatives at each vertex of the conflict graph, and keeps the weaker of their bounds. That gives a
 * variable the bound that holds while its neighbours are zero, which is often its first finite one.
 */
final class NeighbourhoodProbing {
    private static final long WORK_PER_VERTEX = 2000;
    private static final long LEAST_WORK = 200_000;

    private final Search search;
    private final Domain domain;
    private final ConflictGraph graph;

    NeighbourhoodProbing(Search search, ConflictGraph graph) {
        this.search = search;
        this.graph = graph;
        domain = search.domain();
    }

    /** Returns whether the domain has changed. */
    boolean run() {
        int before = domain.changeCount();
        long end = search.effort().work() + LEAST_WORK + WORK_PER_VERTEX * graph.vertices().length;
        try (Probe probe = search.probe()) {
            for (int vertex : graph.vertices()) {
                if (!probe.propagate()
                        || search.effort().work() > end
                        || search.effort().isStopped()) {
                    break;
                }
                if (!domain.isFixed(vertex)) {
                    probe(probe, vertex);
                }
            }
        }
        return domain.isFailed() || domain.changeCount() > before;
    }

    private void probe(Probe probe, int vertex) {
        IntDoubleHashMap first = consequences(probe, vertex, Alternative.VERTEX);
        IntDoubleHashMap second = consequences(probe, vertex, Alternative.NEIGHBOURS);
        if (first == null || second == null) {
            Alternative left = first == null ? Alternative.NEIGHBOURS : Alternative.VERTEX;
            left.impose(graph, vertex, domain, Reason.UNEXPLAINED);
            return;
        }
        first.forEachKeyValue((key, bound) -> {
            int variable = key / 2;
            Side side = Side.values()[key % 2];
            double inward = Math.min(bound, second.getIfAbsent(key, Double.NEGATIVE_INFINITY));
            if (inward - side.sign() * domain.bound(variable, side) > 1e-3 * Math.max(1, Math.abs(inward))) {
                domain.tighten(variable, side, side.sign() * inward, Reason.UNEXPLAINED, 0);
            }
        });
    }

    /** The bounds that move, by variable and side, signed so that more is tighter. Null if the alternative fails. */
    private @Nullable IntDoubleHashMap consequences(Probe probe, int vertex, Alternative alternative) {
        int before = domain.changeCount();
        IntDoubleHashMap bounds = null;
        probe.push();
        if (alternative.impose(graph, vertex, domain, Reason.DECISION) && probe.propagate()) {
            bounds = new IntDoubleHashMap();
            for (int change = before; change < domain.changeCount(); change++) {
                int variable = domain.changedVariable(change);
                Side side = domain.changedSide(change);
                bounds.put(2 * variable + side.ordinal(), side.sign() * domain.bound(variable, side));
            }
        }
        probe.pop();
        return bounds;
    }
}
