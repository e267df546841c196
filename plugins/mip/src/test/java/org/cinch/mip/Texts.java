package org.cinch.mip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Models from text, and as text. */
public final class Texts {
    private static final List<ModelReader> READERS = Solver.standard().readers();

    private Texts() {}

    /** Reads a text in which a slash is a line end. */
    public static Model read(String file, String text) throws InputException {
        return read(file, text.replace('/', '\n').getBytes(UTF_8));
    }

    public static Model read(String file, byte[] bytes) throws InputException {
        return read(file, bytes, new ArrayList<>());
    }

    public static Model read(String file, byte[] bytes, List<String> warnings) throws InputException {
        ModelReader reader = ModelFiles.readerFor(file, READERS);
        return ModelFiles.read(
                file, new ByteArrayInputStream(bytes), reader, warning -> warnings.add(warning.toString()));
    }

    /** The whole model on one line. */
    public static String describe(Model model) {
        StringJoiner text = new StringJoiner("; ").add(model.sense() + " " + model.objective());
        model.constraints().forEach(constraint -> text.add(constraint.toString()));
        for (Variable variable : model.variables()) {
            text.add(
                    variable + (variable.isInteger() ? " integer " : " ") + variable.lower() + ".." + variable.upper());
        }
        return text.toString().replace("Infinity", "inf").replaceAll("(\\d)\\.0\\b", "$1");
    }
}
