package org.cinch.mip.cplex;

import java.util.List;

/** The words that open a section. Where one spelling begins another, the longer comes first. */
enum Keyword {
    UNSUPPORTED(
            "minimize multi-objectives",
            "maximize multi-objectives",
            "partial integers",
            "semi integers",
            "scenario",
            "pwlobj",
            "pwl"),
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    ROWS("subject to", "such that", "s.t.", "st.", "st"),
    MORE_ROWS("lazy constraints", "user cuts"),
    GATES("general constraints", "general constraint", "gencons", "g.c."),
    BOUNDS("bounds", "bound"),
    GENERAL("generals", "general", "gen", "integers", "integer", "ints", "int"),
    BINARY("binaries", "binary", "bin"),
    SEMI_CONTINUOUS("semi-continuous", "semi continuous", "semicontinuous", "semis", "semi"),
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

    boolean isObjective() {
        return this == MINIMIZE || this == MAXIMIZE;
    }

    /** Whether the section is a list of variables. */
    boolean isList() {
        return this == GENERAL || this == BINARY || this == SEMI_CONTINUOUS;
    }
}
