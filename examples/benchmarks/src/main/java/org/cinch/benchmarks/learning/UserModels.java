package org.cinch.benchmarks.learning;

import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Models of general integers and constraints as a user writes them: with no handler and no explanations. */
final class UserModels {
    private UserModels() {}

    /** The columns are shuffled, so that seeds differ. */
    static Model queens(long seed, int size) {
        Model model = new Model("queens");
        List<Variable> queens = integers(model, size, size - 1);
        Collections.shuffle(queens, new Random(seed));
        for (int first = 0; first < size; first++) {
            for (int second = 0; second < first; second++) {
                model.add(new Differ(queens.get(first), queens.get(second), first - second));
            }
        }
        return model;
    }

    static Model colouring(long seed, int vertices, int edges, int colours) {
        Random random = new Random(seed);
        Model model = new Model("colouring");
        List<Variable> colour = integers(model, vertices, colours - 1);
        for (int edge = 0; edge < edges; edge++) {
            int[] ends = random.ints(0, vertices).distinct().limit(2).toArray();
            model.add(new Differ(colour.get(ends[0]), colour.get(ends[1]), 0));
        }
        return model;
    }

    /** A square job shop of least makespan. A job's order is in rows, and a machine's in constraints. */
    static Model jobShop(long seed, int size) {
        Random random = new Random(seed);
        Model model = new Model("job shop");
        int[] lengths = random.ints((long) size * size, 1, 100).toArray();
        List<Variable> starts =
                integers(model, lengths.length, IntStream.of(lengths).sum());
        Variable makespan = model.integer("makespan", 0, IntStream.of(lengths).sum());
        List<Integer> route = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        for (int job = 0; job < size; job++) {
            Collections.shuffle(route, random);
            for (int step = 0; step < size; step++) {
                int task = job * size + route.get(step);
                Variable next = step + 1 < size ? starts.get(job * size + route.get(step + 1)) : makespan;
                model.add(term(1, next).minus(term(1, starts.get(task))).atLeast(lengths[task]));
                for (int other = task - size; other >= 0; other -= size) {
                    Variable order = model.binary("order" + task + "_" + other);
                    model.add(new Precedes(order, 1, starts.get(task), lengths[task], starts.get(other)));
                    model.add(new Precedes(order, 0, starts.get(other), lengths[other], starts.get(task)));
                }
            }
        }
        model.minimize(term(1, makespan));
        return model;
    }

    private static List<Variable> integers(Model model, int count, int most) {
        List<Variable> variables = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            variables.add(model.integer("x" + index, 0, most));
        }
        return variables;
    }

    /** The two are neither equal nor a distance apart. It has only a check. */
    private record Differ(Variable first, Variable second, int distance) implements Constraint {
        @Override
        public List<Variable> variables() {
            return List.of(first, second);
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            double difference = Math.abs(values.value(first) - values.value(second));
            return difference != 0 && difference != distance;
        }
    }

    /** If a binary has a value, one task ends before another starts. */
    private record Precedes(Variable order, int value, Variable first, int length, Variable second)
            implements Constraint {
        @Override
        public List<Variable> variables() {
            return List.of(order, first, second);
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            return values.value(order) != value || values.value(first) + length <= values.value(second);
        }

        @Override
        public void propagate(Bounds bounds) {
            if (bounds.isFixed(order) && bounds.lower(order) == value) {
                bounds.tightenLower(second, bounds.lower(first) + length);
                bounds.tightenUpper(first, bounds.upper(second) - length);
            } else if (bounds.lower(first) + length > bounds.upper(second)) {
                bounds.tightenLower(order, 1 - value);
                bounds.tightenUpper(order, 1 - value);
            }
        }
    }
}
