package org.cinch.cp.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cinch.cp.constraint.Automaton;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Inverse;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Regular;
import org.cinch.cp.constraint.Reified;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.Subcircuit;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Makes small random constraints of each kind, on variables that a source supplies. */
enum Kind {
    MEMBER,
    REIFIED_MEMBER,
    CONSTANT_ELEMENT,
    ELEMENT,
    TABLE,
    REGULAR,
    ALL_DIFFERENT,
    INVERSE,
    NOT_EQUAL,
    REIFIED_EQUATION,
    CIRCUIT,
    SUBCIRCUIT;

    /** Supplies integers with about the values from 0 below a count. */
    @FunctionalInterface
    interface Source {
        Variable next(int count);
    }

    /** New variables, with ranges that are now and then cut short, or reach beyond the count. */
    static Source fresh(Model model, RandomGenerator random) {
        return count -> {
            int lower = random.nextInt(4) == 0 ? random.nextInt(-1, 2) : 0;
            return model.integer(lower, Math.max(lower, count - (random.nextInt(4) == 0 ? random.nextInt(3) : 1)));
        };
    }

    /** Like {@link #fresh}, but now and then an earlier variable. */
    static Source repeating(Model model, RandomGenerator random) {
        Source fresh = fresh(model, random);
        return count -> !model.variables().isEmpty() && random.nextInt(8) == 0
                ? model.variables().get(random.nextInt(model.variables().size()))
                : fresh.next(count);
    }

    Constraint generate(Model model, Source source, RandomGenerator random) {
        int size = random.nextInt(2, 5);
        int first = random.nextInt(6) == 0 ? random.nextInt(-1, 2) : 0;
        return switch (this) {
            case MEMBER -> new Member(source.next(8), set(random, 8));
            case REIFIED_MEMBER -> new ReifiedMember(model.binary(), source.next(8), set(random, 8));
            case CONSTANT_ELEMENT ->
                Table.element(
                        source.next(6),
                        source.next(6),
                        first,
                        random.longs(size + 2, 0, 6).toArray());
            case ELEMENT -> new Element(source.next(4), source.next(3), first, list(source, random.nextInt(1, 4), 3));
            case TABLE ->
                new Table(
                        list(source, size, 4),
                        Stream.generate(() -> random.longs(size, 0, 4).toArray())
                                .limit(random.nextInt(6 << size))
                                .toArray(long[][]::new));
            case REGULAR -> new Regular(list(source, size, 4), automaton(random, first));
            case ALL_DIFFERENT ->
                new AllDifferent(list(source, size, size + random.nextInt(2)).stream()
                        .distinct()
                        .toList());
            case INVERSE -> {
                int length = Math.min(size, 3);
                List<Variable> forward = list(source, length, length);
                yield new Inverse(forward, first, list(source, length, length), random.nextBoolean() ? 0 : first);
            }
            case NOT_EQUAL -> new NotEqual(terms(source, random).plus(first), random.nextInt(-1, 2));
            case REIFIED_EQUATION ->
                new Reified(
                        model.binary(),
                        random.nextBoolean(),
                        Reified.Link.values()[random.nextInt(3)],
                        terms(source, random).equalTo(random.nextInt(-1, 3)));
            case CIRCUIT -> new Circuit(list(source, size + 1, size + 1), first);
            case SUBCIRCUIT -> new Subcircuit(list(source, size + 1, size + 1), first);
        };
    }

    private static List<Variable> list(Source source, int size, int count) {
        return Stream.generate(() -> source.next(count)).limit(size).toList();
    }

    private static LinearExpression terms(Source source, RandomGenerator random) {
        LinearExpression first = LinearExpression.term(random.nextInt(1, 3), source.next(5));
        return random.nextInt(4) == 0
                ? first
                : first.plus(LinearExpression.term(random.nextInt(-2, 2), source.next(5)));
    }

    private static ValueSet set(RandomGenerator random, int count) {
        ValueSet set = ValueSet.of(random.longs(random.nextInt(count), 0, count).toArray());
        return random.nextBoolean() ? set : set.complement();
    }

    private static Automaton automaton(RandomGenerator random, int firstSymbol) {
        int states = random.nextInt(2, 6);
        int[][] transitions = new int[states][];
        Arrays.setAll(
                transitions, state -> random.ints(4, Automaton.REJECT, states).toArray());
        return new Automaton(
                transitions,
                firstSymbol,
                random.nextInt(states),
                ValueSet.of(random.longs(2, 0, states).toArray()));
    }
}
