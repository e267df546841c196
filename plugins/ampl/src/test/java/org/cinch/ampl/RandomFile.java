package org.cinch.ampl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded file with every segment, and what it means. Its nonlinear variables come in three groups of three. */
final class RandomFile {
    private static final int GROUP = 3;
    private static final int FIRST_MEMBER = 3 * GROUP;
    private static final int FIRST_SLACK = FIRST_MEMBER + 6;
    private static final int NONLINEAR_ROWS = 3;
    private static final int ROWS = 5;
    private static final int VARIABLES = FIRST_SLACK + ROWS + Facts.DISCRETE_LINEAR;
    private static final double NONE = Double.POSITIVE_INFINITY;

    final Facts facts = new Facts();
    final Set<Integer> integers = new HashSet<>();
    final Tree.Kind kind;

    private final Random random;
    private final Encoding encoding;
    private final int[] integerCounts;
    private final List<List<Object>> records = new ArrayList<>();
    private final List<List<Object>> linearParts = new ArrayList<>();
    private final int[] columnLengths = new int[VARIABLES];
    private final List<Tree> shared = new ArrayList<>();

    RandomFile(long seed, Encoding encoding) {
        this.encoding = encoding;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        kind = Tree.Kind.values()[Math.min(2, random.nextInt(4))];
        integerCounts = random.ints(3, 0, GROUP).toArray();
        List<List<Object>> bounds = columns();
        suffixes();
        IntStream.range(0, GROUP).forEach(index -> shared.add(variable(index)));
        definition(VARIABLES);
        definition(VARIABLES + 1);
        List<List<Object>> sides = new ArrayList<>(List.of(List.of('r')));
        for (int row = 0; row < ROWS; row++) {
            records.add(List.of('C', row));
            Tree tree = row < NONLINEAR_ROWS ? function(1) : Tree.number(random.nextInt(2));
            records.addAll(tree.records());
            double[] range = range(random.nextInt(9) - 4, sides);
            facts.rows().add(new Facts.Side(range[0], range[1], tree.value() + linearPart('J', row)));
        }
        for (int objective = 0; objective < 2; objective++) {
            int direction = random.nextInt(2);
            records.add(List.of('O', objective, direction));
            Tree tree = function(2);
            records.addAll(tree.records());
            facts.objectives().add(new Facts.Goal(direction == 1, tree.value() + linearPart('G', objective)));
        }
        records.addAll(List.of(List.of('d', 1), List.of(2, 0.5), List.of('x', VARIABLES)));
        IntStream.range(0, VARIABLES)
                .forEach(index -> records.add(List.of(index, variable(index).value())));
        records.addAll(random.nextBoolean() ? 0 : records.size(), sides);
        records.addAll(random.nextBoolean() ? 0 : records.size(), bounds);
        records.add(List.of('k', VARIABLES - 1));
        IntStream.range(1, VARIABLES)
                .forEach(end ->
                        records.add(List.of(Arrays.stream(columnLengths, 0, end).sum())));
        records.addAll(linearParts);
    }

    byte[] bytes() {
        String header = String.format(
                Locale.ROOT,
                "%c3 1 1 0\t# generated\n %d %d 2 0 0\n %d 2\n 0 0\n %d %d %d\n 0 0 %d 1\n 2 2 %d %d %d\n %d %d\n 0 0\n"
                        + " 2 0 0 0 0\n",
                encoding.letter,
                VARIABLES,
                ROWS,
                NONLINEAR_ROWS,
                2 * GROUP,
                3 * GROUP,
                GROUP,
                encoding.arithmetic,
                integerCounts[0],
                integerCounts[1],
                integerCounts[2],
                Arrays.stream(columnLengths).sum(),
                2 * (VARIABLES - ROWS));
        return encoding.encode(header, records);
    }

    private List<List<Object>> columns() {
        List<List<Object>> bounds = new ArrayList<>(List.of(List.of('b')));
        for (int index = 0; index < VARIABLES; index++) {
            boolean whole = index >= FIRST_SLACK + ROWS
                    || (index < FIRST_MEMBER && index % GROUP >= GROUP - integerCounts[index / GROUP]);
            double start = whole ? random.nextInt(2) : index < FIRST_MEMBER ? (random.nextInt(41) - 20) / 8.0 : 0;
            double[] range = index < FIRST_SLACK || index >= VARIABLES - 2
                    ? range(start, bounds)
                    : whole ? new double[] {0, 1} : new double[] {-5000, 5000};
            if (bounds.size() == index + 1) {
                bounds.add(List.of('0', range[0], range[1]));
            }
            if (whole) {
                integers.add(index);
            }
            facts.columns().add(new Facts.Column(range[0], range[1], start, whole ? 1 + random.nextInt(9) : 0));
        }
        return bounds;
    }

    /** Any kind of range around a value. */
    private double[] range(double value, List<List<Object>> segment) {
        int code = random.nextInt(5);
        double lower = code == 4 ? value : code == 1 || code == 3 ? -NONE : value - 1 - random.nextInt(3);
        double upper = code == 4 ? value : code >= 2 ? NONE : value + 1 + random.nextInt(3);
        List<Object> record = new ArrayList<>(List.of((char) ('0' + code)));
        Stream.of(lower, upper).distinct().filter(Double::isFinite).forEach(record::add);
        segment.add(record);
        return new double[] {lower, upper};
    }

    private void suffixes() {
        records.add(List.of('S', 0, integers.size(), "priority"));
        integers.forEach(
                index -> records.add(List.of(index, facts.columns().get(index).priority())));
        boolean stated = random.nextBoolean();
        List<List<Object>> weights = new ArrayList<>(List.of(List.of('S', 4, 6, stated ? "ref" : "sosref")));
        records.add(List.of('S', 0, 6, stated ? "sosno" : "sos"));
        for (int set = 1; set <= 2; set++) {
            int type = 1 + random.nextInt(2);
            int first = FIRST_MEMBER + set - 1;
            List<Integer> members = new ArrayList<>(List.of(first, first + 2, first + 4));
            Collections.shuffle(members, random);
            for (int member : members) {
                records.add(List.of(member, stated ? (type == 1 ? set : -set) : 16 * set + type - 1));
                weights.add(List.of(member, 1.5 * members.indexOf(member) - 1));
            }
            facts.sets().add(new Facts.OrderedSet(type, members));
        }
        records.addAll(weights);
    }

    private void definition(int index) {
        Tree tree = Tree.draw(random, kind, 2, shared, encoding != Encoding.TEXT);
        records.addAll(List.of(List.of('V', index, 1, 0), List.of(1, -0.5)));
        records.addAll(tree.records());
        shared.add(Tree.variable(index, tree.value() - 0.5 * variable(1).value()));
    }

    /** A function of the shared variables and those of one other group. */
    private Tree function(int group) {
        List<Tree> variables = new ArrayList<>(shared);
        IntStream.range(0, GROUP).forEach(offset -> variables.add(variable(group * GROUP + offset)));
        IntFunction<Tree> draw = depth -> Tree.draw(random, kind, depth, variables, encoding != Encoding.TEXT);
        if (kind != Tree.Kind.QUADRATIC) {
            return draw.apply(3);
        }
        Tree product = Tree.product(draw.apply(1), draw.apply(2));
        Tree square = Tree.square(draw.apply(1));
        return Tree.of(1, product.value() - square.value(), product, square);
    }

    /** Has all variables but the other rows' slacks, many with zeros. Returns its value. */
    private double linearPart(char key, int index) {
        linearParts.add(List.of(key, index, VARIABLES - ROWS + (key == 'J' ? 1 : 0)));
        double value = 0;
        for (int column = 0; column < VARIABLES; column++) {
            boolean isSlack = column >= FIRST_SLACK && column < FIRST_SLACK + ROWS;
            if (!isSlack || (key == 'J' && column == FIRST_SLACK + index)) {
                double coefficient = isSlack ? -1 : random.nextInt(2) * (random.nextInt(9) - 4) / 2.0;
                linearParts.add(List.of(column, coefficient));
                columnLengths[column] += key == 'J' ? 1 : 0;
                value += coefficient * variable(column).value();
            }
        }
        return value;
    }

    private Tree variable(int index) {
        return Tree.variable(index, facts.columns().get(index).start());
    }
}
