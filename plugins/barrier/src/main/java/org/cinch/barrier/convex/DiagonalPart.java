package org.cinch.barrier.convex;

import java.util.Arrays;
import java.util.Objects;
import org.cinch.barrier.SparseColumns;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Takes as much of a diagonal {@code D} out of a matrix {@code Q} as leaves it semidefinite. The squares of single
 * variables allow stronger cuts than the rest, which for a factor model is then of low rank.
 *
 * <p>For each connected block, Newton's method follows the maximum of {@code w'd / mu + log det(Q - D) + sum log d} as
 * {@code mu} falls. Every iterate is valid, so it may stop at any time. A singular block keeps its diagonal.
 * One that is too large for this gives what it has beyond diagonal dominance.
 */
public final class DiagonalPart {
    /** The work for all blocks of a matrix. A Newton step costs two thirds of the cube of a block's size. */
    private static final double MOST_WORK = 1.5e9;

    private static final int LEAST_STEPS = 3;
    private static final double LEAST_EIGENVALUE = 1e-7;
    private static final double REDUCTION = 0.1;
    private static final double SHORTEST_STEP = 1e-4;

    /** The lower triangle of the block, scaled to a unit diagonal. */
    private final double[][] block;

    private final double[] weights;
    private final Effort effort;
    private double[] diagonal;

    /** The Cholesky factor of the block less the diagonal. */
    private double[][] factor = {};

    private DiagonalPart(double[][] block, double[] weights, Effort effort) {
        this.block = block;
        this.weights = weights;
        this.effort = effort;
        diagonal = new double[block.length];
    }

    /**
     * Finds the diagonal.
     *
     * @param gains what a unit of each entry is worth; where that is zero, so is the entry
     * @param precision the last {@code mu}, which is about the share of an entry that is left behind
     */
    public static double[] of(SparseColumns matrix, double[] gains, double precision, Effort effort) {
        double[] scale = Convexity.diagonal(matrix);
        double[] part = new double[scale.length];
        int[] place = new int[scale.length];
        Arrays.fill(place, -1);
        double end = effort.work() + MOST_WORK;
        for (int seed = 0; seed < scale.length; seed++) {
            if (place[seed] >= 0 || gains[seed] == 0 || scale[seed] == 0) {
                continue;
            }
            int[] members = connected(matrix, seed, place);
            if (members.length == 1) {
                part[seed] = scale[seed];
            } else if (LEAST_STEPS * Math.pow(members.length, 3) <= 2 * (end - effort.work())) {
                double[] weights = new double[members.length];
                Arrays.setAll(weights, member -> gains[members[member]] * scale[members[member]]);
                double mean = Arrays.stream(weights)
                        .filter(weight -> weight > 0)
                        .average()
                        .orElseThrow();
                Arrays.setAll(weights, member -> weights[member] / mean);
                double[] shares = new DiagonalPart(block(matrix, members, place, scale), weights, effort)
                        .maximise(precision, end);
                for (int member = 0; member < members.length; member++) {
                    part[members[member]] = shares[member] * scale[members[member]];
                }
            } else if (Arrays.stream(members).allMatch(member -> surplus(matrix, member) >= 0)) {
                Arrays.stream(members)
                        .forEach(member -> part[member] = gains[member] > 0 ? surplus(matrix, member) : 0);
            }
        }
        return part;
    }

    /** By how much a diagonal entry dominates its column. */
    private static double surplus(SparseColumns matrix, int index) {
        double surplus = 0;
        for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
            surplus += matrix.index()[entry] == index ? matrix.value()[entry] : -Math.abs(matrix.value()[entry]);
        }
        return surplus;
    }

    /** The block of an index. Each member is given its place in it. */
    private static int[] connected(SparseColumns matrix, int seed, int[] place) {
        IntArrayList members = IntArrayList.newListWith(seed);
        place[seed] = 0;
        for (int next = 0; next < members.size(); next++) {
            int index = members.get(next);
            for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
                if (place[matrix.index()[entry]] < 0 && matrix.value()[entry] != 0) {
                    place[matrix.index()[entry]] = members.size();
                    members.add(matrix.index()[entry]);
                }
            }
        }
        return members.toArray();
    }

    private static double[][] block(SparseColumns matrix, int[] members, int[] place, double[] scale) {
        double[][] block = new double[members.length][];
        for (int row = 0; row < members.length; row++) {
            int index = members[row];
            block[row] = new double[row + 1];
            for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
                int other = matrix.index()[entry];
                if (matrix.value()[entry] != 0 && place[other] <= row) {
                    block[row][place[other]] = matrix.value()[entry] / Math.sqrt(scale[index] * scale[other]);
                }
            }
        }
        return block;
    }

    private double[] maximise(double precision, double end) {
        if (!start()) {
            return new double[block.length];
        }
        double mu = Arrays.stream(diagonal).max().orElseThrow();
        // Just after mu has fallen, that share of Newton's step is the tangent of the path of maxima.
        double length = 1;
        for (int step = 0; (step < LEAST_STEPS || effort.work() < end) && !effort.isStopped(); step++) {
            double decrement = improve(mu, length);
            boolean centred = length == 1 && decrement < 1;
            if (Double.isNaN(decrement) || (centred && mu <= precision)) {
                break;
            }
            length = centred ? REDUCTION : 1;
            mu *= length;
        }
        return diagonal;
    }

    /** Finds a uniform diagonal well inside the cone, if the block is definite. */
    private boolean start() {
        for (double share = 0.5; share >= LEAST_EIGENVALUE && !effort.isStopped(); share /= 4) {
            double[] uniform = new double[block.length];
            Arrays.fill(uniform, share);
            if (factorWithout(uniform) != null) {
                double half = share / 2;
                Arrays.setAll(diagonal, row -> weights[row] > 0 ? half : 0);
                factor = Objects.requireNonNull(factorWithout(diagonal));
                return true;
            }
        }
        return false;
    }

    /** Takes a Newton step of at most some length. Returns the squared decrement, or NaN if there is no ascent. */
    private double improve(double mu, double longest) {
        int size = block.length;
        double[][] curvature = Triangles.inverse(factor);
        double[] gradient = new double[size];
        for (int row = 0; row < size; row++) {
            gradient[row] = weights[row] == 0 ? 0 : weights[row] / mu - curvature[row][row] + 1 / diagonal[row];
            for (int column = 0; column <= row; column++) {
                curvature[row][column] *= weights[row] == 0 || weights[column] == 0 ? 0 : curvature[row][column];
            }
            curvature[row][row] += weights[row] == 0 ? 1 : 1 / (diagonal[row] * diagonal[row]);
        }
        effort.charge((long) size * size * size / 2);
        if (!Triangles.factorise(curvature)) {
            return Double.NaN;
        }
        double[] direction = Triangles.solve(curvature, gradient);
        for (double length = longest; length >= SHORTEST_STEP; length /= 2) {
            if (moves(direction, length, mu)) {
                return Triangles.dot(gradient, direction, size);
            }
        }
        return Double.NaN;
    }

    private boolean moves(double[] direction, double length, double mu) {
        double[] trial = new double[diagonal.length];
        double gain = 0;
        for (int row = 0; row < trial.length; row++) {
            trial[row] = diagonal[row] + length * direction[row];
            if (weights[row] > 0) {
                gain += weights[row] / mu * length * direction[row] + Math.log(trial[row] / diagonal[row]);
            }
        }
        double[][] next = Double.isFinite(gain) ? factorWithout(trial) : null;
        for (int row = 0; next != null && row < trial.length; row++) {
            gain += 2 * Math.log(next[row][row] / factor[row][row]);
        }
        if (next == null || gain < -SHORTEST_STEP) {
            return false;
        }
        diagonal = trial;
        factor = next;
        return true;
    }

    private double @Nullable [][] factorWithout(double[] part) {
        double[][] rest = new double[block.length][];
        for (int row = 0; row < rest.length; row++) {
            rest[row] = block[row].clone();
            rest[row][row] -= part[row];
        }
        effort.charge((long) rest.length * rest.length * rest.length / 6);
        return Triangles.factorise(rest) ? rest : null;
    }
}
