package org.cinch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Collectors;
import org.cinch.fault.CallbackCollector;
import org.cinch.numerics.Tolerances;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Calls a lazy generator and remembers its rows, so that it need name each only once. The LP can't be that memory: it
 * drops rows, and a heuristic's check, a sub-MIP or another thread may be the only one to hear of a row.
 *
 * <p>The memory spares the generator the points that it can reject. It supplies rows only where the generator names no
 * violated one, so it leaves the search alone for one that repeats itself. Such a generator also starts each solve
 * afresh, as its data may have changed. One that does not repeat itself would not do so in a later solve or a cluster's
 * next task either, so its rows stay for good.
 */
final class NamedRows {
    private static final long ODD_MIXER = 0x9E3779B97F4A7C15L;
    private static final int RECENT_ANSWERS = 16;

    private final List<Variable> variables;
    private final CutGenerator generator;
    private final BitSet listed = new BitSet();

    /** Shared by the calls of the generator. One may be silent only because another is about to name the row. */
    private final ReadWriteLock calls = new ReentrantReadWriteLock();

    private final Map<Content, LinearConstraint> rows = new LinkedHashMap<>();

    /** Hashes of the points that have passed. A thread prunes by such a point, so no later row may take it back. */
    private final LongHashSet accepted = new LongHashSet();

    private final Map<Question, List<LinearConstraint>> recent = new LinkedHashMap<>();

    private Habit habit = Habit.UNKNOWN;
    private long solve;

    NamedRows(List<Variable> variables, CutGenerator generator) {
        this.variables = variables;
        this.generator = generator;
        variables.forEach(variable -> listed.set(variable.serial));
    }

    /** What the generator names at a point or, if none of that is violated, the violated rows that it named earlier. */
    List<LinearConstraint> rowsFor(Assignment values) {
        Assignment point = new ListedOnly(values, listed);
        Habit known = begin();
        List<LinearConstraint> named = answer(point);
        if (known == Habit.UNKNOWN && !named.isEmpty()) {
            learn(contents(ask(point)).containsAll(contents(named)) ? Habit.REPEATS : Habit.NAMES_ONCE);
        }
        if (!named.stream().allMatch(row -> row.isSatisfied(point))) {
            return named;
        }
        calls.writeLock().lock();
        try {
            List<LinearConstraint> violated = recall(point);
            return violated.isEmpty() ? named : violated;
        } finally {
            calls.writeLock().unlock();
        }
    }

    /** Whether a row that was named earlier rules a point out, so that the generator need not see it. */
    synchronized boolean isKnownToViolate(Assignment values) {
        begin();
        Assignment point = new ListedOnly(values, listed);
        return rows.values().stream().anyMatch(row -> !row.isSatisfied(point)) && !accepted.contains(hashOf(point));
    }

    /** The kernel looks at a point several times over: to enforce it, to cut it off, and to check it as a solution. */
    private List<LinearConstraint> answer(Assignment point) {
        Question question = new Question(valuesOf(point), point.columns());
        List<LinearConstraint> named = recentAnswer(question);
        if (named == null) {
            named = ask(point);
            keep(question, named);
        }
        return named;
    }

    private synchronized @Nullable List<LinearConstraint> recentAnswer(Question question) {
        return recent.get(question);
    }

    private synchronized void keep(Question question, List<LinearConstraint> named) {
        recent.put(question, named);
        if (recent.size() > RECENT_ANSWERS) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private List<LinearConstraint> ask(Assignment point) {
        calls.readLock().lock();
        try {
            List<LinearConstraint> named = CallbackCollector.collect(inbox -> generator.generate(point, inbox));
            for (LinearConstraint row : named) {
                // Refuses a variable that is foreign or not listed.
                row.variables().forEach(point::value);
                remember(row);
                if (row.lostSide && Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
                    throw new IllegalArgumentException("a lazy row's only side is 1e20 or more, which counts as"
                            + " infinite: give the variables " + row.variables() + " tighter bounds");
                }
            }
            return named;
        } finally {
            calls.readLock().unlock();
        }
    }

    /** Forgets what belongs to an earlier solve. Outside of a solve, each call is on its own. */
    private synchronized Habit begin() {
        long current = variables.isEmpty() ? 0 : variables.get(0).model().currentSolve();
        if (current != solve || current == 0) {
            solve = current;
            accepted.clear();
            recent.clear();
            if (habit != Habit.NAMES_ONCE) {
                rows.clear();
            }
        }
        return habit;
    }

    private synchronized void learn(Habit seen) {
        habit = habit == Habit.NAMES_ONCE ? habit : seen;
    }

    private synchronized void remember(LinearConstraint row) {
        rows.putIfAbsent(Content.of(row), row);
    }

    private synchronized List<LinearConstraint> recall(Assignment point) {
        long hash = hashOf(point);
        if (accepted.contains(hash)) {
            return List.of();
        }
        List<LinearConstraint> violated = new ArrayList<>(rows.values());
        violated.removeIf(row -> row.isSatisfied(point));
        if (violated.isEmpty()) {
            accepted.add(hash);
        }
        return violated;
    }

    private DoubleList valuesOf(Assignment point) {
        return DoubleArrayList.newListWith(variables.stream()
                .mapToDouble(variable -> point.value(variable) + 0.0)
                .toArray());
    }

    private long hashOf(Assignment point) {
        return valuesOf(point).injectInto(0L, (hash, value) -> {
            long mixed = (hash ^ Double.doubleToLongBits(value)) * ODD_MIXER + 1;
            return mixed ^ mixed >>> Integer.SIZE;
        });
    }

    private static Set<Content> contents(List<LinearConstraint> named) {
        return named.stream().map(Content::of).collect(Collectors.toSet());
    }

    /** What the generator did when it was shown the point of its first rows again. */
    private enum Habit {
        UNKNOWN,
        REPEATS,
        NAMES_ONCE
    }

    /** A point by value. */
    private record Question(DoubleList values, Map<Column, Double> columns) {}

    /** A row by value. */
    private record Content(double lower, List<Variable> variables, DoubleList coefficients, double upper) {
        static Content of(LinearConstraint row) {
            double[] coefficients = new double[row.terms().size()];
            Arrays.setAll(coefficients, row.terms()::coefficient);
            return new Content(row.lower(), row.variables(), DoubleArrayList.newListWith(coefficients), row.upper());
        }
    }

    /** Presolve and the search take a variable that is not listed to have no bearing on the constraint. */
    private record ListedOnly(Assignment point, BitSet listed) implements Assignment {
        @Override
        public double value(Variable variable) {
            double value = point.value(variable);
            if (!listed.get(variable.serial)) {
                throw new IllegalArgumentException(
                        "variable '" + variable + "' is used by a constraint that does not list it in variables()");
            }
            return value;
        }

        @Override
        public Tolerances tolerances() {
            return point.tolerances();
        }

        @Override
        public Map<Column, Double> columns() {
            return point.columns();
        }
    }
}
