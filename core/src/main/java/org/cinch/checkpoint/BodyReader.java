package org.cinch.checkpoint;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cinch.domain.SignedBounds;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;
import org.cinch.tree.NodePath;
import org.cinch.tree.Subproblem;

/** Reads what {@link BodyWriter} writes, and throws an {@link IllegalArgumentException} at anything else. */
record BodyReader(ByteBuffer in, Coordinates coordinates, double scale) {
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
        return Form.row(lower, terms(coordinates.size()), upper);
    }

    private Form form() {
        boolean integer = in.get() != 0;
        double constant = number();
        return new Form(new TreeMap<>(terms(coordinates.variableCount())), constant, integer);
    }

    private Map<Integer, Double> terms(int end) {
        Map<Integer, Double> terms = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            require(terms.put(index(end), number()) == null, "a sum has a coordinate twice");
        }
        return terms;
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
