package org.cinch.mip.heuristic.rounding;

import java.util.PriorityQueue;
import org.cinch.numerics.Tolerances;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * The facets of the octahedron around the unit cube, in the order in which a ray from inside meets their hyperplanes.
 * A facet is the bit mask of the cube's vertex that it touches. With signs {@code s} of 1 or -1, and the cube centred
 * on the origin, its hyperplane is {@code s x = n / 2}.
 *
 * <p>The distance along the ray is a ratio of linear functions of the signs, so every facet but the first is one flip
 * away from a nearer one, and a best-first search lists them in order.
 */
final class Facets {
    static final int MOST_DIMENSIONS = Long.SIZE - 1;

    private final double[] origin;
    private final double[] direction;
    private final PriorityQueue<Hit> queue = new PriorityQueue<>();
    private final LongHashSet seen = new LongHashSet();

    /** Shoots a ray from a point strictly inside the unit cube. */
    Facets(double[] origin, double[] direction) {
        this.origin = origin;
        this.direction = direction;
        // Dinkelbach's method: the facet that is most violated at one hit is met earlier, unless that hit is the first.
        long facet = nearestVertex(0, 1);
        double distance = distance(facet);
        while (Double.isFinite(distance) && distance(nearestVertex(1, distance)) < distance) {
            facet = nearestVertex(1, distance);
            distance = distance(facet);
        }
        offer(facet);
    }

    boolean hasNext() {
        return !queue.isEmpty();
    }

    long next() {
        long facet = queue.remove().facet;
        for (int axis = 0; axis < origin.length; axis++) {
            offer(facet ^ (1L << axis));
        }
        return facet;
    }

    /** The multiple of the direction at which the ray meets a facet's hyperplane; infinite if it never does. */
    double distance(long facet) {
        double gap = 0.5 * origin.length;
        double speed = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            double sign = (facet >> axis & 1) == 1 ? 1 : -1;
            gap -= sign * (origin[axis] - 0.5);
            speed += sign * direction[axis];
        }
        return speed > Tolerances.EPSILON ? gap / speed : Double.POSITIVE_INFINITY;
    }

    private long nearestVertex(double originWeight, double directionWeight) {
        long vertex = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            if (originWeight * (origin[axis] - 0.5) + directionWeight * direction[axis] > 0) {
                vertex |= 1L << axis;
            }
        }
        return vertex;
    }

    private void offer(long facet) {
        double distance = seen.add(facet) ? distance(facet) : Double.POSITIVE_INFINITY;
        if (Double.isFinite(distance)) {
            queue.add(new Hit(facet, distance));
        }
    }

    private record Hit(long facet, double distance) implements Comparable<Hit> {
        @Override
        public int compareTo(Hit other) {
            return Double.compare(distance, other.distance);
        }
    }
}
