package org.cinch.checkpoint;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cinch.domain.SignedBounds;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;
import org.cinch.tree.NodePath;
import org.cinch.tree.Subproblem;

/** Reads what {@link BodyWriter} writes, and throws an {@link IllegalArgumentException} at anything else. */
final class BodyReader {
    private final ByteBuffer in;
    private final Coordinates coordinates;
    private final double scale;

    BodyReader(ByteBuffer in, int variableCount, double scale) {
        this.in = in;
        this.scale = scale;
        coordinates = new Coordinates(variableCount);
    }

    Checkpoint read(boolean hasRows) {
        double[] incumbent = null;
        if (in.get() != 0) {
            incumbent = new double[coordinates.variableCount()];
            Arrays.setAll(incumbent, variable -> number());
        }
        for (Form form : list(this::form)) {
            require(coordinates.indexOf(form) == coordinates.size() - 1, "a form is listed twice");
        }
        List<BoundChange> bounds = list(() -> change(coordinates.variableCount()));
        List<Gain> gains = list(this::gain);
        List<Subproblem> open = tree(hasRows);
        require(!in.hasRemaining(), "it goes on after its end");
        return new Checkpoint(coordinates, new Frontier(bounds, open, gains), incumbent);
    }

    private List<Subproblem> tree(boolean hasRows) {
        List<Level> levels = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            levels.add(new Level(index(levels.size() + 1), list(() -> change(coordinates.size()))));
        }
        List<Leaf> leaves = list(() -> new Leaf(index(levels.size() + 1), number() * scale, number() * scale));

        List<NodePath> paths = new ArrayList<>(List.of(NodePath.ROOT));
        for (Level level : levels) {
            paths.add(paths.get(level.parent).then(level.changes, hasRows ? list(this::row) : List.of()));
        }
        return leaves.stream()
                .map(leaf -> new Subproblem(paths.get(leaf.level), leaf.bound, leaf.estimate))
                .toList();
    }

    private Row row() {
        double lower = number();
        double upper = number();
        int[] columns = new int[count()];
        double[] coefficients = new double[columns.length];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = index(coordinates.size());
            coefficients[position] = number();
        }
        require(Arrays.stream(columns).distinct().count() == columns.length, "a row has a coordinate twice");
        return Row.of(lower, columns, coefficients, upper);
    }

    private Form form() {
        boolean integer = in.get() != 0;
        double constant = number();
        SortedMap<Integer, Double> terms = new TreeMap<>();
        for (int left = count(); left > 0; left--) {
            terms.put(index(coordinates.variableCount()), number());
        }
        return new Form(terms, constant, integer);
    }

    private BoundChange change(int variables) {
        int bound = index(2 * variables);
        return new BoundChange(SignedBounds.variable(bound), SignedBounds.side(bound), number());
    }

    private Gain gain() {
        int bound = index(2 * coordinates.variableCount());
        Gain gain = new Gain(SignedBounds.variable(bound), SignedBounds.side(bound), number() * scale, in.getInt());
        require(gain.count() > 0, "a pseudocost has no observations");
        return gain;
    }

    private <T> List<T> list(Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            elements.add(element.get());
        }
        return elements;
    }

    private int count() {
        return index(in.remaining());
    }

    private int index(int end) {
        int index = in.getInt();
        require(index >= 0 && index < end, "an index or a count is out of range");
        return index;
    }

    private double number() {
        double number = in.getDouble();
        require(!Double.isNaN(number), "a number is NaN");
        return number;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private record Level(int parent, List<BoundChange> changes) {}

    private record Leaf(int level, double bound, double estimate) {}
}
