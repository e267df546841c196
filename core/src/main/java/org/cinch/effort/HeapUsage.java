package org.cinch.effort;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** How close live objects have come to the heap's limit during one solve. */
public final class HeapUsage {
    /** The usual collectors keep a third of the heap for young objects, and slow down once the rest is full. */
    private static final double TIGHT_SHARE = 0.6;

    private static final double FULL_SHARE = 0.85;

    private final Runtime runtime = Runtime.getRuntime();
    private boolean tight;
    private boolean full;

    HeapUsage() {}

    /** Looks at the heap. That is cheap while it is mostly empty. */
    public void measure() {
        tight = tight || holds(TIGHT_SHARE);
        full = full || (tight && holds(FULL_SHARE));
    }

    /** Whether it is time to save memory. Once true, it stays so. */
    public boolean isTight() {
        return tight;
    }

    /** Whether it is time to stop. Once true, it stays so. */
    public boolean isFull() {
        return full;
    }

    private boolean holds(double share) {
        double limit = share * runtime.maxMemory();
        if (used() < limit || usedAfterLastCollections() < limit) {
            return false;
        }
        // Both figures can be garbage that an earlier solve left behind, which must not change this one's search.
        System.gc();
        return used() >= limit;
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }

    private static long usedAfterLastCollections() {
        long used = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
            used += usage == null ? 0 : usage.getUsed();
        }
        return used;
    }
}
