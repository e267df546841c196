package org.cinch.format;

import static org.cinch.format.Diagnostic.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Variables or rows by name, as a basis file's words spell it: runs of blanks count as one, and either way of writing
 * an accent will do.
 *
 * @param <T> what is named
 */
final class BasisNames<T> {
    private static final Pattern BLANKS = Pattern.compile("[\\x00-\\x20\\xA0]+");

    private final Map<String, T> byKey = new HashMap<>();
    private final Map<T, String> names = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    private BasisNames() {}

    static BasisNames<Variable> ofVariables(Model model) {
        BasisNames<Variable> variables = new BasisNames<>();
        model.variables().forEach(variable -> variables.add(variable.name(), variable));
        return variables;
    }

    static BasisNames<LinearConstraint> ofRows(Model model) {
        BasisNames<LinearConstraint> rows = new BasisNames<>();
        for (int position = 0; position < model.constraints().size(); position++) {
            if (model.constraints().get(position) instanceof LinearConstraint row) {
                rows.add(model.constraintName(position), row);
            }
        }
        return rows;
    }

    boolean has(List<String> words) {
        return byKey.containsKey(key(String.join(" ", words)));
    }

    T get(List<String> words, TextSource source) throws InputException {
        String key = key(String.join(" ", words));
        if (ambiguous.contains(key)) {
            throw source.error("the model has the name " + quote(key) + " more than once");
        }
        return Objects.requireNonNull(byKey.get(key));
    }

    /** The name to write, on one line. */
    String of(T named) {
        String name = Objects.requireNonNull(names.get(named));
        if (key(name).isEmpty() || ambiguous.contains(key(name))) {
            throw new IllegalArgumentException("a basis file can't tell " + quote(name) + " from other names");
        }
        return name.chars().anyMatch(character -> character < ' ') ? key(name) : name;
    }

    private void add(String name, T named) {
        names.putIfAbsent(named, name);
        T rival = byKey.putIfAbsent(key(name), named);
        if (rival != null && !rival.equals(named)) {
            ambiguous.add(key(name));
        }
    }

    static String key(String name) {
        return Normalizer.normalize(BLANKS.matcher(name).replaceAll(" ").trim(), Normalizer.Form.NFC);
    }
}
