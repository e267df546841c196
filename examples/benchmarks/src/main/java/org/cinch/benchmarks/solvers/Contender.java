package org.cinch.benchmarks.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;

/** A solver under a name, with parameter values if it is a variant of Cinch. */
record Contender(String name, SolverKind kind, Map<String, String> settings) {
    /**
     * Reads a solver's name, or {@code NAME:PARAMETER=VALUE,...} for a variant of Cinch.
     *
     * @throws IllegalArgumentException if the text is neither, or Cinch refuses a setting
     */
    static Contender parse(String text) {
        String[] parts = text.split(":", 2);
        for (SolverKind kind : SolverKind.values()) {
            if (kind.toString().equalsIgnoreCase(text)) {
                return new Contender(kind.toString(), kind, Map.of());
            }
        }
        if (parts.length < 2 || !parts[0].matches("[\\w.+-]+")) {
            throw new IllegalArgumentException("a solver is one of " + List.of(SolverKind.values())
                    + " or NAME:PARAMETER=VALUE,..., not " + Diagnostic.quote(text));
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (String setting : parts[1].split(",", -1)) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2) {
                throw new IllegalArgumentException("expected PARAMETER=VALUE, but found " + Diagnostic.quote(setting));
            }
            Solver.standard().parameter(sides[0]).parse(sides[1]);
            settings.put(sides[0], sides[1]);
        }
        return new Contender(parts[0], SolverKind.CINCH, settings);
    }

    /** Each setting as {@code PARAMETER=VALUE}. */
    List<String> assignments() {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return settings.isEmpty() ? name : name + ":" + String.join(",", assignments());
    }
}
