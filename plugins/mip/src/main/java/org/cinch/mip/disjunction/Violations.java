package org.cinch.mip.disjunction;

import java.util.ArrayList;
import java.util.List;
import org.cinch.search.Search;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Finds the edges of a conflict graph at both ends of which a point is nonzero. */
final class Violations {
    private final Search search;
    private final ConflictGraph graph;
    private final IntArrayList neighbours = new IntArrayList();

    Violations(Search search, ConflictGraph graph) {
        this.search = search;
        this.graph = graph;
    }

    /**
     * A variable that is nonzero together with some of its neighbours.
     *
     * @param size its magnitude
     * @param around the sum of their magnitudes
     */
    record Violation(int variable, double size, double around) {}

    List<Violation> of(double[] values) {
        List<Violation> violations = new ArrayList<>();
        for (int variable : graph.vertices()) {
            double size = size(variable, values);
            if (size > 0) {
                graph.neighbours(variable, neighbours);
                double around = 0;
                for (int position = 0; position < neighbours.size(); position++) {
                    around += size(neighbours.get(position), values);
                }
                if (around > 0) {
                    violations.add(new Violation(variable, size, around));
                }
            }
        }
        search.effort().charge(graph.vertices().length);
        return violations;
    }

    private double size(int variable, double[] values) {
        double size = Math.abs(values[variable]);
        boolean isZero = size <= search.tolerances().feasibility()
                || (search.domain().isInteger(variable)
                        && size <= search.tolerances().integrality());
        return isZero ? 0 : size;
    }
}
