package org.cinch.mip.mps;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;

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

    static Model read(String file, byte[] bytes, List<String> warnings) throws InputException {
        return ModelFiles.read(
                file, new ByteArrayInputStream(bytes), new MpsReader(), warning -> warnings.add(warning.toString()));
    }
}
