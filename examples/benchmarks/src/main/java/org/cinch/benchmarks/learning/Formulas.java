package org.cinch.benchmarks.learning;

import static org.cinch.model.LinearExpression.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Clauses and pseudo-Boolean rows, as the CNF and OPB readers make them. A literal is a signed number from 1. */
final class Formulas {
    private final Model model = new Model("formula");
    private final Random random;

    Formulas(long seed) {
        random = new Random(seed);
    }

    Model threeSat(int variables, double ratio) {
        for (int clause = 0; clause < ratio * variables; clause++) {
            clause(randomLiterals(3, variables));
        }
        return model;
    }

    /** The fewest true variables that satisfy a random formula. */
    Model minOnes(int variables, double ratio) {
        threeSat(variables, ratio).minimize(sum(model.variables()));
        return model;
    }

    /** The fewest violated clauses of a random formula. */
    Model maxThreeSat(int variables, double ratio) {
        LinearExpression.Builder violations = LinearExpression.builder();
        for (int clause = 1; clause <= ratio * variables; clause++) {
            int[] literals = randomLiterals(3, variables);
            clause(literals[0], literals[1], literals[2], variables + clause);
            violations.add(1, variable(variables + clause));
        }
        model.minimize(violations.build());
        return model;
    }

    Model pigeonhole(int holes) {
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            clause(sequence(1 + pigeon * holes, 1, holes));
        }
        for (int hole = 0; hole < holes; hole++) {
            atMostOne(sequence(1 + hole, holes, holes + 1));
        }
        return model;
    }

    Model colouring(int vertices, int edges, int colours) {
        for (int vertex = 0; vertex < vertices; vertex++) {
            clause(sequence(1 + vertex * colours, 1, colours));
        }
        for (int edge = 0; edge < edges; edge++) {
            int[] ends = random.ints(0, vertices).distinct().limit(2).toArray();
            for (int colour = 1; colour <= colours; colour++) {
                clause(-(ends[0] * colours + colour), -(ends[1] * colours + colour));
            }
        }
        return model;
    }

    /** Completes a shuffled cyclic Latin square from which a share of the cells has been removed. */
    Model quasigroup(int order, double holes) {
        List<Integer> rows = shuffled(order);
        List<Integer> columns = shuffled(order);
        for (int first = 0; first < order; first++) {
            for (int second = 0; second < order; second++) {
                int cell = 1 + (first * order + second) * order;
                exactlyOne(sequence(cell, 1, order));
                exactlyOne(sequence(1 + first * order * order + second, order, order));
                exactlyOne(sequence(1 + first * order + second, order * order, order));
                if (random.nextDouble() >= holes) {
                    clause(cell + (rows.get(first) + columns.get(second)) % order);
                }
            }
        }
        return model;
    }

    /** Tseitin's contradiction on the union of two random cycles: one vertex alone has an odd number of edges. */
    Model tseitin(int vertices) {
        int[][] edges = new int[vertices][4];
        for (int cycle = 0; cycle < 2; cycle++) {
            List<Integer> order = shuffled(vertices);
            for (int step = 0; step < vertices; step++) {
                edges[order.get(step)][2 * cycle] = 1 + cycle * vertices + step;
                edges[order.get((step + 1) % vertices)][2 * cycle + 1] = 1 + cycle * vertices + step;
            }
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int signs = 0; signs < 16; signs++) {
                if (Integer.bitCount(signs) % 2 == (vertex == 0 ? 0 : 1)) {
                    int[] literals = edges[vertex].clone();
                    for (int edge = 0; edge < literals.length; edge++) {
                        literals[edge] *= (signs >> edge & 1) == 0 ? 1 : -1;
                    }
                    clause(literals);
                }
            }
        }
        return model;
    }

    /** Short weighted rows, each of which asks for a quarter of its weight. */
    Model shortRows(int variables, int rows) {
        for (int row = 0; row < rows; row++) {
            int[] weights = random.ints(6, 1, 6).toArray();
            atLeast(
                    weights,
                    randomLiterals(6, variables),
                    (IntStream.of(weights).sum() + 3) / 4);
        }
        return model;
    }

    /** A multidimensional knapsack. With a positive share, it asks whether that much of all profit can be had. */
    Model knapsack(int items, int rows, double share) {
        int[] profits = random.ints(items, 1, 100).toArray();
        for (int row = 0; row < rows; row++) {
            int[] weights = random.ints(items, 1, 100).toArray();
            atLeast(weights, sequence(-1, -1, items), IntStream.of(weights).sum() / 2);
        }
        if (share > 0) {
            atLeast(profits, sequence(1, 1, items), (int)
                    (share * IntStream.of(profits).sum()));
        } else {
            model.maximize(weighted(profits, sequence(1, 1, items)));
        }
        return model;
    }

    private void exactlyOne(int[] literals) {
        clause(literals);
        atMostOne(literals);
    }

    private void atMostOne(int[] literals) {
        for (int first = 0; first < literals.length; first++) {
            for (int second = 0; second < first; second++) {
                clause(-literals[first], -literals[second]);
            }
        }
    }

    private void clause(int... literals) {
        atLeast(sequence(1, 0, literals.length), literals, 1);
    }

    private void atLeast(int[] weights, int[] literals, int degree) {
        model.add(weighted(weights, literals).atLeast(degree));
    }

    private LinearExpression weighted(int[] weights, int[] literals) {
        LinearExpression.Builder sum = LinearExpression.builder();
        for (int term = 0; term < literals.length; term++) {
            sum.add(Integer.signum(literals[term]) * weights[term], variable(Math.abs(literals[term])));
            sum.add(literals[term] < 0 ? weights[term] : 0);
        }
        return sum.build();
    }

    private Variable variable(int number) {
        while (model.variables().size() < number) {
            model.binary("x" + (model.variables().size() + 1));
        }
        return model.variables().get(number - 1);
    }

    private int[] randomLiterals(int count, int variables) {
        int[] numbers = random.ints(1, variables + 1).distinct().limit(count).toArray();
        return IntStream.of(numbers)
                .map(number -> random.nextBoolean() ? number : -number)
                .toArray();
    }

    private List<Integer> shuffled(int count) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    private static int[] sequence(int first, int step, int count) {
        return IntStream.range(0, count).map(index -> first + index * step).toArray();
    }
}
