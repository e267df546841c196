package org.cinch.mip.mps;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The sample files. */
public final class Samples {
    private Samples() {}

    public static byte[] bytes(String file) {
        try (InputStream input = Objects.requireNonNull(Samples.class.getResourceAsStream(file), file)) {
            return input.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
