package org.cinch.mip.mps;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The sample files, and a way to compare the models that come of them. */
final class Samples {
    private Samples() {}

    static byte[] bytes(String file) {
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

    /** The whole model on one line. */
    static String describe(Model model) {
        StringJoiner text = new StringJoiner("; ").add(model.sense() + " " + model.objective());
        model.constraints().forEach(constraint -> text.add(constraint.toString()));
        for (Variable variable : model.variables()) {
            text.add(
                    variable + (variable.isInteger() ? " integer " : " ") + variable.lower() + ".." + variable.upper());
        }
        return text.toString().replace("Infinity", "inf").replaceAll("(\\d)\\.0\\b", "$1");
    }
}
