package org.cinch.gpu;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text of the kernels, which each driver compiles for its device at run time. */
final class KernelSource {
    static final String FILE = "rounds.cu";
    static final String SET_BOUNDS = "set_bounds";
    static final String PROPAGATE = "propagate";

    private KernelSource() {}

    static String text() {
        try (InputStream source = Objects.requireNonNull(KernelSource.class.getResourceAsStream(FILE))) {
            return new String(source.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
