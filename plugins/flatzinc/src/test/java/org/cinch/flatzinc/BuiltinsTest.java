package org.cinch.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.flatzinc.RandomProgram.at;
import static org.cinch.flatzinc.RandomProgram.list;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.flatzinc.RandomProgram.Value;
import org.cinch.format.InputException;
import org.junit.jupiter.api.Test;

/** Random programs of every constraint have just the solutions that enumeration finds, each once. */
class BuiltinsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 300);

    private static final List<Consumer<RandomProgram>> KINDS = List.of(
            BuiltinsTest::comparison,
            BuiltinsTest::comparison,
            BuiltinsTest::sum,
            BuiltinsTest::sum,
            BuiltinsTest::logic,
            BuiltinsTest::member,
            BuiltinsTest::function,
            BuiltinsTest::function,
            BuiltinsTest::arrayFunction,
            BuiltinsTest::values,
            BuiltinsTest::tasks);

    @Test
    void listsEachSolutionOnce() throws InputException {
        int satisfiable = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            RandomProgram program = program(seed);
            List<String> expected = program.solutions();
            satisfiable += expected.isEmpty() ? 0 : 1;
            expected.add(expected.isEmpty() ? "=====UNSATISFIABLE=====\n" : "==========\n");
            String[] printed = Texts.solve(program.text(), Texts.ALL).split("----------\n");
            assertThat(Stream.of(printed).sorted().toList())
                    .as(program::text)
                    .isEqualTo(expected.stream().sorted().toList());
        }
        assertThat(satisfiable).isGreaterThan(PROGRAMS / 3);
    }

    /** Unlike a listing, this lets presolve drop solutions that are no better than others. */
    @Test
    void findsTheOptimum() throws InputException {
        for (int seed = PROGRAMS; seed < PROGRAMS * 3 / 2; seed++) {
            RandomProgram program = program(seed);
            String answer = Texts.solve(program.text().replace("satisfy", "minimize v0"), Texts.BEST);
            List<String> solutions = program.solutions();
            if (solutions.isEmpty()) {
                assertThat(answer).as(program::text).isEqualTo("=====UNSATISFIABLE=====\n");
            } else {
                // They are enumerated in ascending order.
                assertThat(answer)
                        .as(program::text)
                        .startsWith(solutions.get(0).lines().findFirst().orElseThrow());
                assertThat(answer.replace("----------\n==========\n", ""))
                        .as(program::text)
                        .isIn(solutions);
            }
        }
    }

    private static RandomProgram program(int seed) {
        RandomProgram program = new RandomProgram(seed);
        for (int count = program.random.nextInt(3); count > 0; count--) {
            alias(program);
        }
        for (int count = program.random.nextInt(1, 3); count > 0; count--) {
            KINDS.get(program.random.nextInt(KINDS.size())).accept(program);
        }
        return program;
    }

    private static void alias(RandomProgram program) {
        Value x = program.integer();
        Value y = program.integer();
        Value a = program.truth();
        Value b = program.truth();
        int sign = program.random.nextBoolean() ? 1 : -1;
        int side = program.random.nextInt(-1, 3);
        switch (program.random.nextInt(5)) {
            case 0 -> program.add("bool2int", point -> a.at(point) == x.at(point), a, x);
            case 1 -> program.add("bool_not", point -> a.at(point) != b.at(point), a, b);
            default ->
                program.add(
                        "int_lin_eq",
                        point -> sign * x.at(point) + y.at(point) == side,
                        List.of(sign, 1),
                        List.of(x, y),
                        side);
        }
    }

    private static String relation(RandomProgram program) {
        return List.of("eq", "ne", "le", "lt", "eq", "ne", "ge", "gt").get(program.random.nextInt(8));
    }

    private static boolean holds(String relation, int difference) {
        return switch (relation) {
            case "eq" -> difference == 0;
            case "ne" -> difference != 0;
            case "le" -> difference <= 0;
            case "lt" -> difference < 0;
            case "ge" -> difference >= 0;
            default -> difference > 0;
        };
    }

    private static void comparison(RandomProgram program) {
        String type = List.of("int_", "int_", "bool_", "float_").get(program.random.nextInt(4));
        Supplier<Value> operand = type.equals("bool_") ? program::truth : program::integer;
        Value x = operand.get();
        Value y = operand.get();
        String relation = relation(program);
        program.addGuarded(type + relation, false, point -> holds(relation, x.at(point) - y.at(point)), x, y);
    }

    /** Halved coefficients and a halved side say the same, but as floats. */
    private static void sum(RandomProgram program) {
        String type = List.of("int", "int", "bool", "float").get(program.random.nextInt(4));
        List<Value> terms = list(program.random.nextInt(4), type.equals("bool") ? program::truth : program::integer);
        List<Integer> weights = program.random.ints(terms.size(), -2, 4).boxed().toList();
        int side = program.random.nextInt(-2, 4);
        boolean isFloat = type.equals("float");
        String relation = isFloat ? relation(program).replace('g', 'l') : relation(program);
        program.addGuarded(
                type + "_lin_" + relation,
                false,
                point -> holds(
                        relation,
                        IntStream.range(0, terms.size())
                                        .map(term -> weights.get(term)
                                                * terms.get(term).at(point))
                                        .sum()
                                - side),
                isFloat ? weights.stream().map(weight -> weight / 2.0).toList() : weights,
                terms,
                isFloat ? String.valueOf(side / 2.0) : side);
    }

    private static void logic(RandomProgram program) {
        List<Value> all = list(program.random.nextInt(4), program::truth);
        Value a = program.truth();
        Value b = program.truth();
        ToIntFunction<int[]> count = point -> IntStream.of(at(all, point)).sum();
        switch (program.random.nextInt(7)) {
            case 0 -> program.addGuarded("bool_and", true, point -> a.at(point) + b.at(point) == 2, a, b);
            case 1 -> program.addGuarded("bool_or", true, point -> a.at(point) + b.at(point) > 0, a, b);
            case 2 -> program.addGuarded("bool_xor", true, point -> a.at(point) != b.at(point), a, b);
            case 3 -> program.addGuarded("array_bool_and", true, point -> count.applyAsInt(point) == all.size(), all);
            case 4 -> program.addGuarded("array_bool_or", true, point -> count.applyAsInt(point) > 0, all);
            case 5 -> program.addGuarded("array_bool_xor", true, point -> count.applyAsInt(point) % 2 == 1, all);
            default ->
                program.addGuarded(
                        "bool_clause",
                        false,
                        point -> count.applyAsInt(point) > 0 || a.at(point) + b.at(point) < 2,
                        all,
                        List.of(a, b));
        }
    }

    private static void member(RandomProgram program) {
        Value x = program.integer();
        int[] set = program.random.ints(program.random.nextInt(5), -2, 5).toArray();
        program.addGuarded(
                "set_in",
                false,
                point -> IntStream.of(set).anyMatch(value -> value == x.at(point)),
                x,
                RandomProgram.set(set));
    }

    private static void function(RandomProgram program) {
        List<Value> all = list(3, program::integer);
        String name = List.of("plus", "times", "div", "mod", "pow", "max", "min", "abs")
                .get(program.random.nextInt(8));
        boolean isFloat = !name.equals("mod") && !name.equals("pow") && program.random.nextInt(4) == 0;
        Predicate<int[]> meaning = point -> {
            int[] values = at(all, point);
            double x = values[0];
            double y = values[1];
            double result = switch (name) {
                case "plus" -> x + y;
                case "times" -> x * y;
                case "div" -> isFloat ? x / y : (x - x % y) / y;
                case "mod" -> x % y;
                case "pow" -> Math.pow(x, y) - Math.pow(x, y) % 1;
                case "max" -> Math.max(x, y);
                case "min" -> Math.min(x, y);
                default -> Math.abs(y);
            };
            return result == values[2];
        };
        program.add(
                (isFloat ? "float_" : "int_") + name,
                meaning,
                all.subList(name.equals("abs") ? 1 : 0, 3).toArray());
    }

    private static void arrayFunction(RandomProgram program) {
        Value x = program.integer();
        int kind = program.random.nextInt(8);
        String type = List.of("int", "var_int", "bool", "var_bool", "float", "var_float", "", "")
                .get(kind);
        Supplier<Value> entry = kind == 2
                ? program::knownTruth
                : kind == 3
                        ? program::truth
                        : kind == 0 || kind == 4 ? () -> program.constant(-1, 3) : program::integer;
        List<Value> all = list(program.random.nextInt(1, 4), entry);
        if (kind == 6) {
            program.add(
                    "array_int_maximum",
                    point -> IntStream.of(at(all, point)).max().orElseThrow() == x.at(point),
                    x,
                    all);
        } else if (kind == 7) {
            program.add(
                    "array_int_minimum",
                    point -> IntStream.of(at(all, point)).min().orElseThrow() == x.at(point),
                    x,
                    all);
        } else {
            Value result = type.endsWith("bool") ? program.truth() : program.integer();
            program.add(
                    "array_" + type + "_element",
                    point -> x.at(point) >= 1
                            && x.at(point) <= all.size()
                            && all.get(x.at(point) - 1).at(point) == result.at(point),
                    x,
                    all,
                    result);
        }
    }

    private static void values(RandomProgram program) {
        Value x = program.integer();
        Value y = program.integer();
        List<Value> both = List.of(x, y);
        List<Integer> table = program.random.ints(12, 0, 3).boxed().toList();
        int first = program.random.nextInt(-1, 2);
        Predicate<int[]> swaps = point -> x.at(point) == first + 1 && y.at(point) == first;
        Predicate<int[]> stays = point -> x.at(point) == first && y.at(point) == first + 1;
        IntBinaryOperator next = (state, symbol) ->
                state == 0 || symbol < first || symbol >= first + 6 ? 0 : table.get(6 * (state - 1) + symbol - first);
        switch (program.random.nextInt(6)) {
            case 0 -> program.add("cinch_all_different", point -> x.at(point) != y.at(point), both);
            case 1 -> program.add("cinch_circuit", swaps, both, first);
            case 2 -> program.add("cinch_subcircuit", swaps.or(stays), both, first);
            case 3 ->
                program.add(
                        "cinch_inverse",
                        point -> x.at(point) == 1 && y.at(point) == first,
                        List.of(x),
                        first,
                        List.of(y),
                        1);
            case 4 ->
                program.add(
                        "cinch_table",
                        point -> IntStream.range(0, 6)
                                .anyMatch(row ->
                                        table.get(2 * row) == x.at(point) && table.get(2 * row + 1) == y.at(point)),
                        both,
                        table);
            default ->
                program.add(
                        "cinch_regular",
                        point -> next.applyAsInt(next.applyAsInt(1, x.at(point)), y.at(point)) == 2,
                        both,
                        2,
                        first,
                        table,
                        1,
                        "{2}");
        }
    }

    private static void tasks(RandomProgram program) {
        List<Value> starts = list(2, program::integer);
        List<Value> durations = List.of(program.integer(), program.constant(0, 3));
        List<Value> present = list(2, program::truth);
        Value strict = program.knownTruth();
        Predicate<int[]> valid = point -> durations.get(0).at(point) >= 0;
        Predicate<int[]> absent = point -> IntStream.of(at(present, point)).sum() < 2;
        Predicate<int[]> empty =
                point -> durations.get(0).at(point) * durations.get(1).at(point) == 0;
        Predicate<int[]> apart =
                point -> starts.get(0).at(point) + durations.get(0).at(point)
                                <= starts.get(1).at(point)
                        || starts.get(1).at(point) + durations.get(1).at(point)
                                <= starts.get(0).at(point);
        Predicate<int[]> disjoint = apart.or(empty.and(point -> strict.at(point) == 0));
        switch (program.random.nextInt(3)) {
            case 0 ->
                program.add("cinch_disjunctive", valid.and(absent.or(disjoint)), starts, durations, present, strict);
            case 1 ->
                program.add(
                        "cinch_cumulative",
                        valid.and(absent.or(empty).or(apart)),
                        starts,
                        durations,
                        present,
                        List.of(2, 3),
                        4);
            default ->
                program.add(
                        "cinch_diffn", valid.and(disjoint), starts, List.of(0, 1), durations, List.of(2, 1), strict);
        }
    }
}
