package org.cinch.presolve;

import java.util.List;

/**
 * Writes some integer columns {@code x} as {@code origin + sum of t[k] * direction[k]}, for new integers {@code t}.
 *
 * @param columns the columns {@code x}
 * @param origin a whole value for each column
 * @param directions linearly independent vectors, no more of them than there are columns that are not pinned
 */
public record Parametrization(List<MatrixColumn> columns, List<Long> origin, List<Direction> directions) {
    /** Copies the lists, and checks their sizes. */
    public Parametrization {
        columns = List.copyOf(columns);
        origin = List.copyOf(origin);
        directions = List.copyOf(directions);
        boolean fits = origin.size() == columns.size();
        for (Direction direction : directions) {
            fits &= direction.steps().size() == columns.size()
                    && direction.dual().size() == columns.size();
        }
        if (!fits) {
            throw new IllegalArgumentException("a parametrization's vectors need one entry per column");
        }
        if (directions.size()
                > columns.stream().filter(column -> !column.isPinned()).count()) {
            throw new IllegalArgumentException("each direction needs a column that is not pinned");
        }
    }

    /**
     * What one new integer {@code t} means.
     *
     * @param steps how far each column moves as {@code t} grows by 1
     * @param dual the way back: {@code t} is the product of this with {@code x - origin}
     */
    public record Direction(List<Long> steps, List<Double> dual) {
        /** Copies the lists. */
        public Direction {
            steps = List.copyOf(steps);
            dual = List.copyOf(dual);
        }
    }
}
