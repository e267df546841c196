package org.cinch.barrier;

import java.util.Arrays;
import java.util.Random;

/** Random programs that are built around a solution of their optimality conditions, so that the optimum is known. */
final class Programs {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    final double[][] matrix;
    final double[][] hessian;
    final double[] cost;
    final double[] left;
    final double[] right;
    final double[] lower;
    final double[] upper;
    final double optimum;

    private final Random random;

    enum Kind {
        LINEAR,
        DEPENDENT_ROWS,
        DENSE_COLUMNS,
        BADLY_SCALED,
        SEPARABLE,
        SEMIDEFINITE
    }

    Programs(Random random, Kind kind, int rows, int columns) {
        this.random = random;
        matrix = new double[rows][columns];
        hessian = new double[columns][columns];
        cost = new double[columns];
        left = new double[rows];
        right = new double[rows];
        lower = new double[columns];
        upper = new double[columns];
        fill(kind);
        double[] point = new double[columns];
        for (int column = 0; column < columns; column++) {
            point[column] = random.nextInt(9) - 4;
            cost[column] = surround(point[column], column, lower, upper);
        }
        for (int row = 0; row < rows; row++) {
            double dual = surround(Vectors.dot(matrix[row], point), row, left, right);
            Vectors.addMultiple(dual, matrix[row], cost);
        }
        double value = 0;
        for (int column = 0; column < columns; column++) {
            double slope = Vectors.dot(hessian[column], point);
            cost[column] -= slope;
            value += (cost[column] + slope / 2) * point[column];
        }
        optimum = value;
        if (kind == Kind.BADLY_SCALED) {
            rescale();
        }
    }

    private void fill(Kind kind) {
        int columns = cost.length;
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < columns; column++) {
                if (kind == Kind.DEPENDENT_ROWS && row % 3 == 2) {
                    matrix[row][column] = matrix[row - 1][column] - 2 * matrix[row - 2][column];
                } else if (random.nextInt(columns) < 4 || (kind == Kind.DENSE_COLUMNS && column < 2)) {
                    matrix[row][column] = random.nextInt(7) - 3;
                }
            }
        }
        for (int square = 0; square < columns / 2 && (kind == Kind.SEPARABLE || kind == Kind.SEMIDEFINITE); square++) {
            int first = random.nextInt(columns);
            int second = random.nextInt(columns);
            int weight = kind == Kind.SEPARABLE ? 0 : random.nextInt(5) - 2;
            hessian[first][first] += 1;
            hessian[first][second] += weight;
            hessian[second][first] += weight;
            hessian[second][second] += weight * weight;
        }
    }

    /** Puts limits of any kind around a value, and returns a multiplier that is complementary to them. */
    private double surround(double value, int index, double[] lows, double[] highs) {
        lows[index] = value - gap();
        highs[index] = value + gap();
        double multiplier = random.nextInt(7) - 3;
        return (multiplier > 0 ? lows : highs)[index] == value ? multiplier : 0;
    }

    private double gap() {
        return switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> 1 + random.nextInt(5);
            default -> INFINITY;
        };
    }

    private void rescale() {
        for (int column = 0; column < cost.length; column++) {
            double unit = Math.scalb(1.0, random.nextInt(17) - 8);
            cost[column] *= unit;
            lower[column] /= unit;
            upper[column] /= unit;
            for (double[] row : matrix) {
                row[column] *= unit;
            }
        }
        for (int row = 0; row < matrix.length; row++) {
            double unit = Math.scalb(1.0, random.nextInt(17) - 8);
            left[row] *= unit;
            right[row] *= unit;
            matrix[row] = Arrays.stream(matrix[row]).map(entry -> entry * unit).toArray();
        }
    }

    QuadraticProgram program() {
        return new QuadraticProgram(
                cost, sparse(hessian, cost.length), sparse(matrix, cost.length), left, right, lower, upper);
    }

    static SparseColumns sparse(double[][] dense, int columns) {
        int[] start = new int[columns + 1];
        int[] index = new int[dense.length * columns];
        double[] value = new double[index.length];
        int size = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < dense.length; row++) {
                if (dense[row][column] != 0) {
                    index[size] = row;
                    value[size++] = dense[row][column];
                }
            }
            start[column + 1] = size;
        }
        return new SparseColumns(dense.length, start, index, value);
    }
}
