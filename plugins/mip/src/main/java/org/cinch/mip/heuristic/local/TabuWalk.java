package org.cinch.mip.heuristic.local;

import java.util.random.RandomGenerator;
import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.numerics.Row;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Lowers the penalty of a {@link WeightedPoint} by the best of a sample of moves (Lin, Zou and Cai 2024). A single move
 * can't keep an equation, so where none gains, the best is extended to a chain in which each move repairs a row that
 * an earlier one has broken (Davies, Didier and Perron 2024). If that gains nothing either, the weights rise.
 */
final class TabuWalk {
    /** A step samples so many violated rows, and so many moves in each and in the objective. */
    private static final int SAMPLED_ROWS = 3;

    private static final int SAMPLED_MOVES = 80;
    private static final int LONGEST_CHAIN = 12;

    /** A move may not be reversed for a random number of steps in this range. */
    private static final int LEAST_TENURE = 3;

    private static final int MOST_TENURE = 12;
    private static final double LEAST_GAIN = 1e-7;
    private static final int NONE = -1;

    private final WeightedPoint point;
    private final SamplingSet violated;
    private final RandomGenerator random;

    /** For each variable, the step before which it may not fall and may not rise. */
    private final long[] tabuUntil;

    private final long[] movedAt;
    private final IntArrayList chain = new IntArrayList();
    private final DoubleArrayList valuesBeforeChain = new DoubleArrayList();
    private final IntArrayList broken = new IntArrayList();

    /** The last point that was saved, and the variables that have moved since. */
    private final double[] saved;

    private final SamplingSet moved;
    private long steps;

    // The best move of the current sample.
    private int bestVariable;
    private double bestStep;
    private double bestScore;

    TabuWalk(WeightedPoint point, RandomGenerator random) {
        this.point = point;
        this.random = random;
        violated = point.moving.violated();
        saved = point.moving.values().clone();
        tabuUntil = new long[2 * saved.length];
        movedAt = new long[saved.length];
        moved = new SamplingSet(saved.length);
    }

    /** Remembers the current point, at a cost in proportion to the moves since the last time. */
    void save() {
        while (moved.size() > 0) {
            int variable = moved.get(moved.size() - 1);
            saved[variable] = point.value(variable);
            moved.set(variable, false);
        }
    }

    /** Goes back to the saved point, and keeps the weights. */
    void restore() {
        while (moved.size() > 0) {
            int variable = moved.get(moved.size() - 1);
            point.moveTo(variable, saved[variable]);
            moved.set(variable, false);
        }
    }

    double[] saved() {
        return saved;
    }

    void step() {
        steps++;
        point.charge(SAMPLED_MOVES);
        bestVariable = NONE;
        for (int draw = 0; draw < Math.min(SAMPLED_ROWS, violated.size()); draw++) {
            sampleRow(violated.size() <= SAMPLED_ROWS ? violated.get(draw) : violated.sample(random));
        }
        if (point.missesTarget()) {
            sampleObjective();
        }
        if (bestVariable == NONE) {
            point.raiseWeights();
            return;
        }
        double gain = bestScore;
        extendChain();
        if (gain <= LEAST_GAIN && !completeChain(gain)) {
            point.raiseWeights();
        }
        for (int link = 0; link < chain.size(); link++) {
            int variable = chain.get(link);
            boolean hasRisen = point.value(variable) > valuesBeforeChain.get(link);
            tabuUntil[2 * variable + (hasRisen ? 0 : 1)] = steps + random.nextInt(LEAST_TENURE, MOST_TENURE + 1);
            movedAt[variable] = steps;
            moved.set(variable, true);
        }
        chain.clear();
        valuesBeforeChain.clear();
        broken.clear();
    }

    /** Repairs broken rows until the chain gains, and returns whether it does. Else it keeps its best start. */
    private boolean completeChain(double firstGain) {
        double gain = firstGain;
        double bestGain = gain;
        int bestLength = 1;
        while (gain <= LEAST_GAIN && chain.size() < LONGEST_CHAIN && !broken.isEmpty()) {
            int row = broken.removeAtIndex(broken.size() - 1);
            bestVariable = NONE;
            if (violated.contains(row)) {
                sampleRow(row);
            }
            if (bestVariable != NONE) {
                gain += bestScore;
                extendChain();
                if (gain > bestGain) {
                    bestGain = gain;
                    bestLength = chain.size();
                }
            }
        }
        while (chain.size() > bestLength) {
            int last = chain.size() - 1;
            point.moveTo(chain.removeAtIndex(last), valuesBeforeChain.removeAtIndex(last));
        }
        return bestGain > LEAST_GAIN;
    }

    /** Makes the best move of the sample, and notes the rows that it leaves violated. */
    private void extendChain() {
        chain.add(bestVariable);
        valuesBeforeChain.add(point.value(bestVariable));
        point.moveTo(bestVariable, point.value(bestVariable) + bestStep);
        for (int entry = point.columns.start(bestVariable); entry < point.columns.end(bestVariable); entry++) {
            int row = point.columns.index(entry);
            if (violated.contains(row)) {
                broken.add(row);
            }
        }
    }

    private void sampleRow(int index) {
        Row row = point.problem.rows().get(index);
        double shortfall = point.moving.shortfall(index);
        boolean isEquation = row.lower() == row.upper();
        int position = row.size() == 0 ? 0 : random.nextInt(row.size());
        int seen = 0;
        for (int found = 0; seen < row.size() && found < SAMPLED_MOVES; seen++) {
            position = position + 1 < row.size() ? position + 1 : 0;
            int variable = row.column(position);
            found += consider(variable, point.tightStep(variable, row.coefficient(position), shortfall, isEquation))
                    ? 1
                    : 0;
        }
        point.charge(3L * seen);
    }

    private void sampleObjective() {
        SamplingSet costly = point.costly();
        for (int draw = 0; draw < Math.min(SAMPLED_MOVES, costly.size()); draw++) {
            int variable = costly.size() <= SAMPLED_MOVES ? costly.get(draw) : costly.sample(random);
            consider(variable, point.cheaperStep(variable));
        }
    }

    /** Scores a move if it is allowed, and returns whether it is. Among equals, the longest unmoved variable wins. */
    private boolean consider(int variable, double step) {
        if (step == 0 || tabuUntil[2 * variable + (step < 0 ? 0 : 1)] > steps || chain.contains(variable)) {
            return false;
        }
        double score = point.score(variable, step);
        if (bestVariable == NONE
                || score > bestScore + LEAST_GAIN
                || (score > bestScore - LEAST_GAIN && movedAt[variable] < movedAt[bestVariable])) {
            bestVariable = variable;
            bestStep = step;
            bestScore = score;
        }
        return true;
    }
}
