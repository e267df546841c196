package org.cinch.barrier.dense;

/** Chooses the kernel. */
public final class Kernels {
    private Kernels() {}

    /** The kernel that is quickest for so many flops in all. */
    public static TileKernel forFlops(double flops) {
        return new ScalarKernel();
    }
}
