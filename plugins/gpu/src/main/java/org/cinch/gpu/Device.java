package org.cinch.gpu;

import java.nio.ByteBuffer;

/** What the host needs of a device with the kernels loaded. Every method but closing may throw {@link Rounds.Fault}. */
interface Device extends AutoCloseable {
    /** Allocates memory until the device is closed, and returns its number. */
    int allocate(long bytes);

    /** Copies the first bytes of a direct buffer to the start of some memory. */
    void write(int memory, ByteBuffer source, int bytes);

    /** Copies the first bytes of some memory to the start of a direct buffer, once all kernels have ended. */
    void read(int memory, ByteBuffer target, int bytes);

    /** Starts a kernel whose arguments are some memories and then a count. */
    void launch(String kernel, int blocks, int threads, int[] memories, int count);

    /** Frees all that it can, even after a fault. */
    @Override
    void close();
}
