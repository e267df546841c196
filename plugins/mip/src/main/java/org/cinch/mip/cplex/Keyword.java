package org.cinch.mip.cplex;

import java.util.List;

/** The words that open a section. Where one spelling begins another, the longer comes first. */
enum Keyword {
    UNSUPPORTED(
            "minimize multi-objectives",
            "maximize multi-objectives",
            "general constraints",
            "user cuts",
            "gencons",
            "pwlobj",
            "pwl"),
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    ROWS("subject to", "such that", "s.t.", "st.", "st"),
    LAZY_ROWS("lazy constraints"),
    BOUNDS("bounds", "bound"),
    GENERAL("generals", "general", "gen", "integers", "integer"),
    BINARY("binaries", "binary", "bin"),
    SEMI_CONTINUOUS("semi-continuous", "semis", "semi"),
    SOS("sos"),
    END("end");

    static final List<Keyword> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Keyword(String... spellings) {
        this.spellings = List.of(spellings);
    }

    /** In lower case; a space stands for any run of blanks. */
    List<String> spellings() {
        return spellings;
    }
}
