package org.cinch.parameter;

import java.util.HashMap;
import java.util.Map;
import org.cinch.numerics.Tolerances;

/** An immutable choice of parameter values. Reading parses, so read a value once and keep it. */
public final class Settings {
    /** Every parameter at its default. */
    public static final Settings DEFAULT = new Settings(Map.of(), Map.of());

    private final Map<String, String> texts;
    private final Map<String, String> preset;
    private final Map<String, String> defaults;

    private Settings(Map<String, String> texts, Map<String, String> defaults) {
        this.defaults = defaults;
        this.texts = texts;
        String emphasis = texts.get(Parameters.EMPHASIS.name());
        preset = emphasis == null
                ? Map.of()
                : Parameters.EMPHASIS.parse(emphasis).defaults();
    }

    /** The parameter's value, or else the one that the emphasis gives it, or else its default. */
    public <T> T get(Parameter<T> parameter) {
        String text = texts.getOrDefault(
                parameter.name(), preset.getOrDefault(parameter.name(), defaults.get(parameter.name())));
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }

    /** The tolerances that these settings ask for. */
    public Tolerances tolerances() {
        return new Tolerances(get(Parameters.FEASIBILITY), get(Parameters.INTEGRALITY));
    }

    /**
     * These settings with one value changed.
     *
     * @throws IllegalArgumentException if it is not an allowed value
     */
    public <T> Settings with(Parameter<T> parameter, T value) {
        return with(parameter.name(), parameter.parse(value.toString()).toString());
    }

    /** These settings with one value changed by name; it is checked only when it is read. */
    public Settings with(String name, String text) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.put(name, text);
        return new Settings(changed, defaults);
    }

    /** These settings with one more default, by name, which counts unless the parameter is set or in the emphasis. */
    public Settings withDefault(String name, String text) {
        Map<String, String> changed = new HashMap<>(defaults);
        changed.put(name, text);
        return new Settings(texts, changed);
    }

    /** These settings with other defaults, by name, for the parameters that are neither set nor in the emphasis. */
    public Settings withDefaults(Map<String, String> newDefaults) {
        return new Settings(texts, Map.copyOf(newDefaults));
    }
}
