package org.cinch.registry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name was meant. */
final class Spelling {
    private Spelling() {}

    /** The name that the fewest edits lead to, unless they would change more than half of the text. */
    static Optional<String> nearest(String text, List<String> names) {
        String typed = text.toLowerCase(Locale.ROOT);
        String nearest = null;
        int fewest = typed.length() / 2 + 1;
        for (String name : names) {
            String known = name.toLowerCase(Locale.ROOT);
            if (typed.length() - known.length() >= fewest) {
                continue;
            }
            int edits = known.endsWith("." + typed) ? 1 : distance(typed, known);
            if (edits < fewest) {
                nearest = name;
                fewest = edits;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Levenshtein's distance, with one row of its table at a time. */
    private static int distance(String from, String to) {
        int[] edits = new int[to.length() + 1];
        for (int column = 0; column < edits.length; column++) {
            edits[column] = column;
        }
        for (int row = 0; row < from.length(); row++) {
            int diagonal = edits[0]++;
            for (int column = 1; column < edits.length; column++) {
                int replacing = diagonal + (from.charAt(row) == to.charAt(column - 1) ? 0 : 1);
                diagonal = edits[column];
                edits[column] = Math.min(replacing, Math.min(diagonal, edits[column - 1]) + 1);
            }
        }
        return edits[to.length()];
    }
}
