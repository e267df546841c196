package org.cinch.mip.heuristic.neighbourhood;

import java.util.Arrays;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.IndexedHeap;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;
import org.cinch.search.Search;

/**
 * How closely variables are tied to each other at a point: by paths over rows, on which short rows and nonzero
 * variables are near. The rows' lengths are disturbed at random.
 */
final class Distances {
    /** Going on from a zero variable is as far as crossing a row of 2 to the power of this many entries. */
    private static final double ZERO_LENGTH = 8;

    private final Search search;
    private final double[] centre;

    Distances(Search search, double[] centre) {
        this.search = search;
        this.centre = centre;
    }

    /** Each variable's distance from the nearest seed, by Dijkstra's algorithm over the rows. */
    double[] from(int... seeds) {
        Problem problem = search.problem();
        double[] distances = new double[problem.columnCount()];
        Arrays.fill(distances, Float.MAX_VALUE);
        double[] lengths = new double[problem.rows().size()];
        Arrays.setAll(
                lengths,
                row -> Math.log(1 + problem.rows().get(row).size())
                        / Math.log(2)
                        * search.random().nextDouble(0.5, 1.5));
        double[] rowDistances = new double[lengths.length];
        Arrays.fill(rowDistances, Double.POSITIVE_INFINITY);
        IndexedHeap nearest = new IndexedHeap(lengths.length);
        for (int seed : seeds) {
            distances[seed] = 0;
            reachRows(seed, 0, lengths, rowDistances, nearest);
        }
        while (!nearest.isEmpty()) {
            int index = nearest.remove();
            Row row = problem.rows().get(index);
            for (int position = 0; position < row.size(); position++) {
                int variable = row.column(position);
                if (distances[variable] == Float.MAX_VALUE) {
                    distances[variable] = rowDistances[index];
                    double onward = rowDistances[index] + (centre[variable] == 0 ? ZERO_LENGTH : 0);
                    reachRows(variable, onward, lengths, rowDistances, nearest);
                }
            }
        }
        search.effort().charge(Ranking.WORK_PER_INDEX * lengths.length);
        return distances;
    }

    private void reachRows(
            int variable, double distance, double[] lengths, double[] rowDistances, IndexedHeap nearest) {
        SparseMatrix columns = search.problem().matrixByColumn();
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            if (distance + lengths[row] < rowDistances[row]) {
                rowDistances[row] = distance + lengths[row];
                nearest.setKey(row, -rowDistances[row]);
                nearest.add(row);
            }
        }
    }
}
