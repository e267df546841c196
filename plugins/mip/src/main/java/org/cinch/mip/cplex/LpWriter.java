package org.cinch.mip.cplex;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cinch.format.ModelWriter;
import org.cinch.mip.outline.Outline;
import org.cinch.model.Model;

/** Writes the part of the CPLEX LP format that other solvers agree on. That has no ranged rows. */
public final class LpWriter implements ModelWriter {
    private static final String PUNCTUATION = "_!#$%&(),.?@{}|~";

    /** Other readers take these for keywords wherever they stand. */
    private static final Set<String> RESERVED = Stream.concat(
                    Keyword.ALL.stream().flatMap(keyword -> keyword.spellings().stream()),
                    Stream.of("free", "subject", "such", "lazy", "user"))
            .collect(Collectors.toUnmodifiableSet());

    /** A writer, which any number of threads may share. */
    public LpWriter() {}

    @Override
    public List<String> extensions() {
        return List.of("lp");
    }

    @Override
    public List<String> check(Model model) {
        return outline(model).warnings();
    }

    @Override
    public void write(Model model, Writer text) throws IOException {
        new LpPrinter(model, outline(model), text).print();
    }

    private static Outline outline(Model model) {
        return new Outline(model, LpWriter::isAllowed, range -> false);
    }

    private static boolean isAllowed(String name) {
        for (int position = 0; position < name.length(); position++) {
            char character = name.charAt(position);
            boolean mayFollow = Character.isDigit(character) || PUNCTUATION.indexOf(character) >= 0;
            if (!Character.isLetter(character) && character != '_' && !(position > 0 && mayFollow)) {
                return false;
            }
        }
        // A reader that tries C's strtod first finds a number at the start of "inflow".
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return !RESERVED.contains(lowerCase) && !lowerCase.startsWith("inf") && !lowerCase.startsWith("nan");
    }
}
