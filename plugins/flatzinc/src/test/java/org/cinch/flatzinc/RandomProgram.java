package org.cinch.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small FlatZinc program in the making, with the meaning of each constraint as plain Java. */
final class RandomProgram {
    private static final int INTEGERS = 3;
    private static final int TRUTH_VALUES = 3;

    final RandomGenerator random;
    private final List<int[]> domains = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Predicate<int[]>> meanings = new ArrayList<>();

    /** An argument: how it is written, and its value at a point. */
    record Value(String text, ToIntFunction<int[]> function) {
        int at(int[] point) {
            return function.applyAsInt(point);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    RandomProgram(int seed) {
        random = new SplittableRandom(seed);
        for (int index = 0; index < INTEGERS + TRUTH_VALUES; index++) {
            int lower = random.nextInt(-2, 2);
            int[] domain = IntStream.rangeClosed(lower, lower + random.nextInt(1, 5))
                    .filter(value -> value == lower || random.nextInt(8) > 0)
                    .toArray();
            domains.add(index < INTEGERS ? domain : new int[] {0, 1});
            text.append("var %s: v%d :: output_var;%n".formatted(index < INTEGERS ? set(domain) : "bool", index));
        }
    }

    static String set(int[] values) {
        return Arrays.toString(values).replace('[', '{').replace(']', '}');
    }

    Value integer() {
        return random.nextInt(6) == 0 ? constant(-2, 4) : variable(random.nextInt(INTEGERS));
    }

    Value truth() {
        return random.nextInt(7) == 0 ? knownTruth() : variable(INTEGERS + random.nextInt(TRUTH_VALUES));
    }

    Value knownTruth() {
        boolean truth = random.nextBoolean();
        return new Value(String.valueOf(truth), point -> truth ? 1 : 0);
    }

    Value constant(int from, int to) {
        int value = random.nextInt(from, to);
        return new Value(String.valueOf(value), point -> value);
    }

    static List<Value> list(int size, Supplier<Value> element) {
        return Stream.generate(element).limit(size).toList();
    }

    static int[] at(List<Value> values, int[] point) {
        return values.stream().mapToInt(value -> value.at(point)).toArray();
    }

    void add(String name, Predicate<int[]> meaning, Object... arguments) {
        String list = Stream.of(arguments).map(String::valueOf).collect(Collectors.joining(", "));
        text.append("constraint %s(%s);%n".formatted(name, list));
        meanings.add(meaning);
    }

    /** Adds a condition plain, reified or half-reified. A gate is reified without a suffix. */
    void addGuarded(String name, boolean isGate, Predicate<int[]> meaning, Object... arguments) {
        int form = random.nextInt(4);
        if (form == 0) {
            add(name, meaning, arguments);
            return;
        }
        Value guard = truth();
        Object[] guarded = Stream.concat(Stream.of(arguments), Stream.of(guard)).toArray();
        if (form == 1) {
            add(name + "_imp", point -> guard.at(point) == 0 || meaning.test(point), guarded);
        } else {
            add(isGate ? name : name + "_reif", point -> (guard.at(point) == 1) == meaning.test(point), guarded);
        }
    }

    String text() {
        return text + "solve satisfy;";
    }

    /** Each solution as it should be printed. */
    List<String> solutions() {
        List<String> solutions = new ArrayList<>();
        enumerate(new int[domains.size()], 0, solutions);
        return solutions;
    }

    private void enumerate(int[] point, int index, List<String> solutions) {
        if (index < point.length) {
            for (int value : domains.get(index)) {
                point[index] = value;
                enumerate(point, index + 1, solutions);
            }
        } else if (meanings.stream().allMatch(meaning -> meaning.test(point))) {
            StringBuilder lines = new StringBuilder();
            for (int place = 0; place < point.length; place++) {
                lines.append("v" + place + " = " + (place < INTEGERS ? "" + point[place] : point[place] == 1) + ";\n");
            }
            solutions.add(lines.toString());
        }
    }

    private static Value variable(int index) {
        return new Value("v" + index, point -> point[index]);
    }
}
