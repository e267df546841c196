package org.cinch.ampl.registration;

import java.util.List;
import org.cinch.ampl.AmplProblem;
import org.cinch.ampl.nl.NlFile;
import org.cinch.ampl.nl.NlParser;
import org.cinch.ampl.translation.Translation;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads the model of an .nl file, with its first objective. */
final class NlReader implements ModelReader {
    @Override
    public List<String> extensions() {
        return List.of("nl");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return AmplProblem.read(source).model();
    }

    @Override
    public Model readExactly(TextSource source) throws InputException {
        NlFile file = NlParser.parseExactly(source);
        return Translation.of(file, file.header.objectives, source).model();
    }
}
