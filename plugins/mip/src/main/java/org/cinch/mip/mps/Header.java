package org.cinch.mip.mps;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keywords that open a section, with those of the extensions that a model can't express. */
enum Header {
    NAME,
    OBJSENSE,
    OBJSENS,
    OBJNAME,
    ROWS,
    LAZYCONS,
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    INDICATORS,
    GENCONS,
    ENDATA,
    SETS("list the sets in an SOS section"),
    QUADOBJ,
    QMATRIX,
    QSECTION,
    QCMATRIX,
    CSECTION("cones"),
    PWLOBJ("piecewise-linear objectives"),
    REFROW("give the weights in an SOS section"),
    SCENARIOS("multiple scenarios");

    private static final List<Header> ALL = List.of(values());

    private final @Nullable String unsupportedFeature;

    Header() {
        this(null);
    }

    Header(@Nullable String unsupportedFeature) {
        this.unsupportedFeature = unsupportedFeature;
    }

    /** The header that a line is, or null for a data line. Free MPS need not indent data, so the shape counts too. */
    static @Nullable Header of(Fields line) {
        if (line.isIndented() && line.count() > 1) {
            return null;
        }
        for (Header header : ALL) {
            if (line.is(0, header.name())) {
                return line.count() <= header.mostFields() ? header : null;
            }
        }
        return null;
    }

    static boolean isOne(String upperCaseWord) {
        return ALL.stream().anyMatch(header -> header.name().equals(upperCaseWord));
    }

    /** What the section holds, if that can't be honoured. */
    @Nullable
    String unsupportedFeature() {
        return unsupportedFeature;
    }

    boolean isQuadratic() {
        return this == QUADOBJ || this == QMATRIX || this == QSECTION || this == QCMATRIX;
    }

    /** Pyomo opens a section for each set, and Gurobi one for each level of laziness. */
    boolean mayRepeat() {
        return this == SOS || this == LAZYCONS || this == USERCUTS;
    }

    private int mostFields() {
        return switch (this) {
            case ROWS, COLUMNS, RHS, RANGES, BOUNDS, SOS, INDICATORS, GENCONS, ENDATA -> 1;
            case LAZYCONS, USERCUTS, REFROW, SCENARIOS -> 2;
            default -> Integer.MAX_VALUE;
        };
    }
}
