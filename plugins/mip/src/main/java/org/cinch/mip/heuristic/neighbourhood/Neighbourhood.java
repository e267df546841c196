package org.cinch.mip.heuristic.neighbourhood;

/** What distinguishes one {@link SubMip} heuristic from another: the part of the problem that it searches. */
public interface Neighbourhood {
    /** Whether the solutions that it is built from exist. */
    boolean applies();

    /** Narrows a copy of the problem. Returns false if it is already clear that nothing better lies there. */
    boolean narrow(Region region);
}
