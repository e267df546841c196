package org.cinch.mip.plugin;

/** What distinguishes one large neighbourhood search from another: the part of the problem that it searches. */
public interface Neighbourhood {
    /** Whether the solutions that it is built from exist. */
    boolean applies();

    /**
     * Narrows a copy of the problem, which has at least one open integer. The node's LP solution is optimal. Nothing
     * done to the copy can make an answer wrong, since only its solutions are used, and those are checked.
     *
     * @return false if it is already clear that nothing better lies there
     */
    boolean narrow(SubMip subMip);

    /** Whether it is worth trying only once the model has proved hard. It then starts later, and gets less work. */
    default boolean isDelayed() {
        return false;
    }
}
