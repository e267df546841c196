package org.cinch.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cinch.Solver;
import org.cinch.parameter.Emphasis;
import org.cinch.parameter.Parameters;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code --emphasis}, a short way to set the parameter of that name. */
final class EmphasisOption {
    private static final String NAME = "--emphasis";

    private EmphasisOption() {}

    static OptionSpec syntax() {
        List<String> presets = new ArrayList<>();
        for (Emphasis emphasis : Emphasis.values()) {
            presets.add(emphasis.name().toLowerCase(Locale.ROOT));
        }
        return OptionSpec.builder(NAME)
                .paramLabel("PRESET")
                .type(String.class)
                .completionCandidates(presets)
                .description("One of " + String.join(", ", presets) + ".")
                .build();
    }

    static Solver apply(ParseResult arguments, Solver solver) throws UsageException {
        if (!arguments.hasMatchedOption(NAME)) {
            return solver;
        }
        try {
            return solver.emphasis(Parameters.EMPHASIS.parse(arguments.matchedOptionValue(NAME, "")));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }
}
