package org.cinch.mip.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Replaces the names that a format can't hold, and those that are taken, so that no name can be read as syntax. */
final class Names {
    /** The limit of CPLEX and GLPK. */
    private static final int LONGEST = 255;

    private static final int LONGEST_STEM = 200;

    private Names() {}

    /** One distinct name for each that is wanted. An allowed name is kept at its first use, whatever comes before. */
    static List<String> distinct(List<String> wanted, Predicate<String> allowed) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String name : wanted) {
            boolean kept = !name.isEmpty() && name.length() <= LONGEST && allowed.test(name) && taken.add(name);
            names.add(kept ? name : "");
        }
        for (int position = 0; position < names.size(); position++) {
            if (names.get(position).isEmpty()) {
                String stem = plain(wanted.get(position));
                String name = !stem.isEmpty() && allowed.test(stem) ? stem : "_" + stem;
                while (!taken.add(name)) {
                    name += "_" + position;
                }
                names.set(position, name);
            }
        }
        return names;
    }

    /** The start of a name, with an underscore for all but ASCII letters and digits. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        for (int position = 0; position < Math.min(name.length(), LONGEST_STEM); position++) {
            char character = name.charAt(position);
            plain.append(character < 0x80 && Character.isLetterOrDigit(character) ? character : '_');
        }
        return plain.toString();
    }
}
