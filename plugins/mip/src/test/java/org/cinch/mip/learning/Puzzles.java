package org.cinch.mip.learning;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.mip.oracle.Opaque;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Generated models on which an LP is of little use. */
final class Puzzles {
    private Puzzles() {}

    /** Random clauses of three literals. Planted ones all hold if just the even variables are true. */
    static Model threeSat(long seed, int size, double ratio, boolean isPlanted) {
        Random random = new Random(seed);
        Model model = new Model("3-SAT");
        for (int index = 0; index < size; index++) {
            model.binary("x" + index);
        }
        while (model.constraints().size() < ratio * size) {
            LinearExpression.Builder clause = LinearExpression.builder();
            boolean agrees = !isPlanted;
            for (int index : random.ints(0, size).distinct().limit(3).toArray()) {
                boolean isPositive = random.nextBoolean();
                agrees |= isPositive == (index % 2 == 0);
                clause.add(isPositive ? 1 : -1, model.variables().get(index)).add(isPositive ? 0 : 1);
            }
            if (agrees) {
                model.add(clause.build().atLeast(1));
            }
        }
        return model;
    }

    /** One pigeon more than holes. Resolution needs exponentially many steps, and the LP none. */
    static Model pigeonhole(int holes) {
        Model model = new Model("pigeonhole");
        Variable[][] sits = new Variable[holes + 1][holes];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            for (int hole = 0; hole < holes; hole++) {
                sits[pigeon][hole] = model.binary("x" + pigeon + "_" + hole);
            }
            model.add(sum(List.of(sits[pigeon])).atLeast(1));
        }
        for (int hole = 0; hole < holes; hole++) {
            int column = hole;
            model.add(sum(Arrays.stream(sits).map(row -> row[column]).toList()).atMost(1));
        }
        return model;
    }

    /** Tasks of the lengths 1 to a count, times a unit, on one machine. The least makespan is the sum of all. */
    static Model machine(int tasks, int unit) {
        Model model = new Model("machine");
        int horizon = 2 * unit * tasks * tasks;
        Variable makespan = model.integer("makespan", 0, horizon);
        List<Variable> starts = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            Variable start = model.integer("start" + task, 0, horizon);
            model.add(term(1, makespan).minus(term(1, start)).atLeast(unit * (task + 1)));
            for (int other = 0; other < task; other++) {
                Variable order = model.binary("order" + task + "_" + other);
                model.add(new Precedes(order, 1, start, unit * (task + 1), starts.get(other)));
                model.add(new Precedes(order, 0, starts.get(other), unit * (other + 1), start));
            }
            starts.add(start);
        }
        model.minimize(term(1, makespan));
        return model;
    }

    /** Six integers of up to four values, under rows and under constraints that explain, propagate or only check. */
    static Model mixed(long seed) {
        Random random = new Random(seed);
        Model model = new Model("mixed");
        Variable order = model.binary("order");
        LinearExpression.Builder objective = LinearExpression.builder();
        for (int index = 0; index < 6; index++) {
            int lower = random.nextInt(3) - 2;
            objective.add(random.nextInt(9) - 4, model.integer("x" + index, lower, lower + 1 + random.nextInt(3)));
        }
        if (seed % 4 != 0) {
            model.minimize(objective.build());
        }
        List<Variable> pool = new ArrayList<>(model.variables().subList(1, 7));
        for (int count = 4 + random.nextInt(5); count > 0; count--) {
            Collections.shuffle(pool, random);
            LinearConstraint row = sum(
                            term(1 + random.nextInt(3), pool.get(0)), term(-2, pool.get(1)), term(1, pool.get(2)))
                    .atMost(random.nextInt(4));
            model.add(
                    switch (random.nextInt(5)) {
                        case 0 -> row;
                        case 1 -> new Opaque(row, random.nextBoolean());
                        case 2 -> new AllDifferent(List.copyOf(pool.subList(0, 3)));
                        case 3 -> new Precedes(order, random.nextInt(2), pool.get(0), 1, pool.get(1));
                        default -> new EvenSum(List.copyOf(pool.subList(0, 3)));
                    });
        }
        return model;
    }

    /** Six integers of four values under two equations, which bounds propagate poorly. */
    static Model weightedRows(long seed) {
        Random random = new Random(seed);
        Model model = new Model("weighted rows");
        int[] planted = random.ints(6, 0, 4).toArray();
        Arrays.stream(planted)
                .forEach(value -> model.integer("x" + model.variables().size(), 0, 3));
        for (int row = 0; row < 2; row++) {
            LinearExpression.Builder sum = LinearExpression.builder();
            for (Variable variable : model.variables()) {
                int weight = random.nextInt(13) - 6;
                sum.add(weight, variable).add(-weight * planted[variable.index()]);
            }
            model.add(sum.build().equalTo(0));
        }
        return model;
    }

    /** A cheapest matching of so many rows to as many columns. */
    static Model assignment(long seed, int size) {
        Random random = new Random(seed);
        Model model = new Model("assignment");
        LinearExpression.Builder cost = LinearExpression.builder();
        for (int cell = 0; cell < size * size; cell++) {
            cost.add(random.nextInt(1000), model.binary("x" + cell));
        }
        for (int line = 0; line < size; line++) {
            int column = line;
            model.add(sum(model.variables().subList(line * size, (line + 1) * size))
                    .equalTo(1));
            model.add(sum(model.variables().stream()
                            .filter(cell -> cell.index() % size == column)
                            .toList())
                    .equalTo(1));
        }
        model.minimize(cost.build());
        return model;
    }

    /** All solutions of a model of a few small integers, in lexicographic order. */
    static List<double[]> solutions(Model model) {
        List<double[]> found = new ArrayList<>();
        collect(model, new double[model.variables().size()], 0, found);
        return found;
    }

    /** The least objective value, by brute force. */
    static double optimum(Model model) {
        return solutions(model).stream()
                .mapToDouble(values -> model.objective().value(variable -> values[variable.index()]))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static void collect(Model model, double[] values, int next, List<double[]> found) {
        if (next == values.length) {
            Assignment point = variable -> values[variable.index()];
            if (model.constraints().stream().allMatch(constraint -> constraint.isSatisfied(point))) {
                found.add(values.clone());
            }
            return;
        }
        Variable variable = model.variables().get(next);
        for (values[next] = variable.lower(); values[next] <= variable.upper(); values[next]++) {
            collect(model, values, next + 1, found);
        }
    }

    /** If a binary has a value, one task ends before another starts. It propagates, and has no explanation. */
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
            }
        }
    }

    record EvenSum(List<Variable> variables) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return variables.stream().mapToDouble(values::value).sum() % 2 == 0;
        }
    }
}
