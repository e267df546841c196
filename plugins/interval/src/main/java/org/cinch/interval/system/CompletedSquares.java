package org.cinch.interval.system;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.Power;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.GraphBuilder;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Product;
import org.cinch.interval.graph.Sum;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Finds a sum of squares of linear terms that lies just below the convex quadratic part of a sum. Taken one by one,
 * that part's products hide its convexity; the squares show it to HC4, and their tangents to the LP.
 *
 * <p>The squares come from Cholesky's elimination in floating point. What they leave over is kept in intervals, and
 * bounded by Gershgorin's theorem.
 */
final class CompletedSquares {
    /** Elimination is dense. */
    private static final int MOST_VARIABLES = 150;

    /** For a variable that can go far, this share of the diagonal is held back to outweigh the rounding errors. */
    private static final double RESERVE = 1e-11;

    private static final double FAR = 1e3;

    private static final double LEAST_PIVOT = 1e-7;

    private final GraphBuilder graph;
    private final Problem problem;
    private final int[] variables;
    private final double[] pivots;

    /** The part that is not yet squares is {@code (x, 1) rest (x, 1)}. */
    private final Interval[][] rest;

    private final IntArrayList operands = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    private CompletedSquares(GraphBuilder graph, Problem problem, int[] variables) {
        this.graph = graph;
        this.problem = problem;
        this.variables = variables;
        pivots = new double[variables.length];
        rest = new Interval[variables.length + 1][variables.length + 1];
        for (Interval[] line : rest) {
            Arrays.fill(line, Interval.ZERO);
        }
    }

    /**
     * Adds a node that is nowhere above the sum times a sign, and returns it; -1 if that is not convex or needs none.
     */
    static int below(GraphBuilder graph, Problem problem, Sum sum, double sign) {
        IntHashSet multiplied = new IntHashSet();
        for (int operand : sum.operands()) {
            if (graph.node(operand) instanceof Product product && product.right() < problem.columnCount()) {
                multiplied.addAll(product.left(), product.right());
            }
        }
        return multiplied.isEmpty() || multiplied.size() > MOST_VARIABLES
                ? -1
                : new CompletedSquares(graph, problem, multiplied.toSortedArray()).complete(sum, sign);
    }

    private int complete(Sum sum, double sign) {
        int count = variables.length;
        rest[count][count] = Interval.of(sign * sum.constant());
        for (int position = 0; position < sum.arity(); position++) {
            take(sum.operand(position), sign * sum.weights()[position]);
        }
        double[] diagonal = new double[count];
        Arrays.setAll(diagonal, index -> rest[index][index].middle());
        if (!Arrays.stream(diagonal).allMatch(entry -> entry > 0)) {
            return -1;
        }
        double[][] factors = new double[count][count + 1];
        for (int index = nextPivot(diagonal); index >= 0; index = nextPivot(diagonal)) {
            pivots[index] =
                    rest[index][index].middle() - (range(index).magnitude() > FAR ? RESERVE * diagonal[index] : 0);
            if (!eliminate(index, factors[index])) {
                return -1;
            }
        }
        Interval constant = rest[count][count];
        for (int index = 0; index < count; index++) {
            double slope = pivots[index] > 0 ? 0 : 2 * rest[index][count].middle();
            double least = leastOfRest(index, slope, diagonal[index]);
            if (!Double.isFinite(least)) {
                return -1;
            }
            constant = constant.plus(Interval.of(least));
            keep(variables[index], slope);
        }
        if (!constant.isBounded()) {
            return -1;
        }
        for (int index = 0; index < count; index++) {
            if (pivots[index] > 0) {
                keep(graph.add(new Call(new Power(2), graph.add(linear(factors[index])))), pivots[index]);
            }
        }
        return graph.add(new Sum(operands.toArray(), weights.toArray(), constant.lower()));
    }

    /** Enters a term in the matrix, or else keeps it as it is. */
    private void take(int operand, double weight) {
        GraphNode node = graph.node(operand);
        int first = Arrays.binarySearch(variables, operand);
        int second = variables.length;
        if (node instanceof Product
                || (node instanceof Call call && call.curve().equals(new Power(2)))) {
            first = Arrays.binarySearch(variables, node.operand(0));
            second = Arrays.binarySearch(variables, node.operand(node.arity() - 1));
        }
        if (first < 0 || second < 0) {
            keep(operand, weight);
        } else {
            rest[first][second] = rest[first][second].plus(Interval.of(weight).times(0.5));
            rest[second][first] = rest[second][first].plus(Interval.of(weight).times(0.5));
        }
    }

    private void keep(int operand, double weight) {
        if (weight != 0) {
            operands.add(operand);
            weights.add(weight);
        }
    }

    /** The variable that has kept the largest share of its diagonal entry, or -1 if none has enough. */
    private int nextPivot(double[] diagonal) {
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int index = 0; index < variables.length; index++) {
            double share = rest[index][index].middle() / diagonal[index];
            if (pivots[index] == 0 && share > largest) {
                best = index;
                largest = share;
            }
        }
        return best;
    }

    private Interval range(int index) {
        return new Interval(problem.lower(variables[index]), problem.upper(variables[index]));
    }

    /** Takes the pivot times the square of a linear term, whose factors it fills in, off the rest. */
    private boolean eliminate(int index, double[] factors) {
        double pivot = pivots[index];
        for (int column = 0; column < factors.length; column++) {
            boolean isDone = column < pivots.length && pivots[column] > 0;
            factors[column] = column == index ? 1 : isDone ? 0 : rest[index][column].middle() / pivot;
            if (!Double.isFinite(factors[column])) {
                return false;
            }
        }
        for (int row = 0; row < factors.length; row++) {
            Interval scaled = Interval.of(pivot).times(factors[row]);
            for (int column = row; factors[row] != 0 && column < factors.length; column++) {
                rest[row][column] = rest[row][column].minus(scaled.times(factors[column]));
                rest[column][row] = rest[row][column];
            }
        }
        return true;
    }

    /**
     * A lower bound on one variable's share of the rest, less a slope that is kept; not finite if there is no good one.
     */
    private double leastOfRest(int index, double kept, double diagonal) {
        Interval spare = rest[index][index];
        for (int column = 0; column < variables.length; column++) {
            spare = column == index ? spare : spare.minus(rest[index][column].abs());
        }
        if (spare.lower() < -LEAST_PIVOT * diagonal || !Double.isFinite(kept)) {
            return Double.NEGATIVE_INFINITY;
        }
        Power square = new Power(2);
        Interval slope = rest[index][variables.length].times(2).minus(Interval.of(kept));
        Interval range = range(index);
        double inRange = square.image(range)
                .times(spare.lower())
                .plus(slope.times(range))
                .lower();
        return spare.lower() > 0
                ? Math.max(
                        inRange, -square.image(slope).dividedBy(spare.times(4)).upper())
                : inRange;
    }

    private Sum linear(double[] factors) {
        int[] used = IntStream.range(0, variables.length)
                .filter(index -> factors[index] != 0)
                .toArray();
        return new Sum(
                Arrays.stream(used).map(index -> variables[index]).toArray(),
                Arrays.stream(used).mapToDouble(index -> factors[index]).toArray(),
                factors[variables.length]);
    }
}
