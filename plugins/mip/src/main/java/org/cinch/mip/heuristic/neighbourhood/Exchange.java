package org.cinch.mip.heuristic.neighbourhood;

import java.util.Arrays;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.IndexedHeap;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;
import org.cinch.search.Search;

/**
 * Frees some of the incumbent's choices that could trade places, with their alternatives. Most variables of a solution
 * are zero, and freeing those alone changes nothing. So the part grows from a choice that the LP would not make, by
 * shortest paths on which nonzero variables and short rows are near.
 */
public record Exchange(Search search) implements Neighbourhood {
    /** Going on from a zero variable is as far as crossing a row of 2 to the power of this many entries. */
    private static final double ZERO_LENGTH = 8;

    @Override
    public boolean applies() {
        return search.solutions().count() > 0;
    }

    @Override
    public boolean isDelayed() {
        return true;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        double[] centre = subMip.centre();
        double[] distances = distancesFrom(seed(subMip, centre), centre);
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            subMip.propose(
                    variable,
                    centre[variable],
                    distances[variable] + 1e-2 * search.random().nextDouble());
        }
        subMip.fixBest(subMip.fewestFixings());
        return true;
    }

    /** Draws a nonzero integer, with a weight that grows with its distance from the root's LP solution. */
    private int seed(SubMip subMip, double[] centre) {
        int seed = subMip.integer(search.random().nextInt(subMip.integerCount()));
        double sum = 0;
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            if (centre[variable] != 0) {
                double distance =
                        Math.abs(centre[variable] - search.relaxation().rootValue(variable));
                double weight = 0.1 + (distance < 1 ? distance : 1);
                sum += weight;
                seed = search.random().nextDouble(sum) < weight ? variable : seed;
            }
        }
        return seed;
    }

    /** Dijkstra's algorithm over the rows, whose lengths are disturbed at random. */
    private double[] distancesFrom(int seed, double[] centre) {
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
        distances[seed] = 0;
        reachRows(seed, 0, lengths, rowDistances, nearest);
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
