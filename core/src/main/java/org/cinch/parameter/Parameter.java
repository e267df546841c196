package org.cinch.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A named setting with a type, a default and a range.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
    private final String name;
    private final String description;
    private final T defaultValue;
    private final Type<T> type;

    private Parameter(String name, String description, T defaultValue, Type<T> type) {
        this.name = name;
        this.description = description;
        this.defaultValue = defaultValue;
        this.type = type;
    }

    /** A switch. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Parameter<>(name, description, defaultValue, new Choice<>(List.of(true, false)));
    }

    /** One of an enum's constants, written in any letter case. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String description) {
        List<E> constants = List.of(defaultValue.getDeclaringClass().getEnumConstants());
        return new Parameter<>(name, description, defaultValue, new Choice<>(constants));
    }

    /** One of some names, which are asked for only when the parameter is set or described. */
    public static Parameter<String> named(
            String name, String defaultValue, Supplier<List<String>> names, String description) {
        return new Parameter<>(name, description, defaultValue, new Names(names));
    }

    /** A whole number in a closed range. */
    public static Parameter<Integer> integer(String name, int defaultValue, int least, int most, String description) {
        return new Parameter<>(
                name, description, defaultValue, new Range<>("an integer", least, most, Integer::valueOf));
    }

    /** A count from zero up, which may be too large for an {@code int}. */
    public static Parameter<Long> count(String name, long defaultValue, String description) {
        return new Parameter<>(
                name, description, defaultValue, new Range<>("an integer", 0L, Long.MAX_VALUE, Long::valueOf));
    }

    /** A real number in a closed range. */
    public static Parameter<Double> real(
            String name, double defaultValue, double least, double most, String description) {
        return new Parameter<>(name, description, defaultValue, new Range<>("a number", least, most, Double::valueOf));
    }

    /** The dotted name, such as {@code limits.nodes}. */
    public String name() {
        return name;
    }

    /** What the parameter does, in a sentence. */
    public String description() {
        return description;
    }

    /** The value that holds unless it is set. */
    public T defaultValue() {
        return defaultValue;
    }

    /** The allowed values, in words. */
    public String allowedValues() {
        return type.describe();
    }

    /**
     * Reads a value from text.
     *
     * @throws IllegalArgumentException if it is not an allowed value
     */
    public T parse(String text) {
        return type.parse(text.strip())
                .orElseThrow(() -> new IllegalArgumentException(
                        "parameter " + name + " must be " + allowedValues() + ", not '" + text + "'"));
    }

    private interface Type<T> {
        Optional<T> parse(String text);

        String describe();
    }

    private record Choice<T>(List<T> values) implements Type<T> {
        @Override
        public Optional<T> parse(String text) {
            for (T value : values) {
                if (value.toString().equalsIgnoreCase(text)) {
                    return Optional.of(value);
                }
            }
            return Optional.empty();
        }

        @Override
        public String describe() {
            return "one of " + values.toString().toLowerCase(Locale.ROOT);
        }
    }

    private record Names(Supplier<List<String>> names) implements Type<String> {
        @Override
        public Optional<String> parse(String text) {
            return new Choice<>(names.get()).parse(text);
        }

        @Override
        public String describe() {
            return new Choice<>(names.get()).describe();
        }
    }

    private record Range<T extends Comparable<T>>(String noun, T least, T most, Function<String, T> reader)
            implements Type<T> {
        @Override
        public Optional<T> parse(String text) {
            try {
                T value = reader.apply(text);
                return value.compareTo(least) >= 0 && value.compareTo(most) <= 0
                        ? Optional.of(value)
                        : Optional.empty();
            } catch (NumberFormatException notANumber) {
                return Optional.empty();
            }
        }

        @Override
        public String describe() {
            return noun + " from " + least + " to " + most;
        }
    }
}
