package org.cinch.barrier.convex;

/** Small dense definite matrices, each held as the rows of its lower triangle. */
final class Triangles {
    private Triangles() {}

    /** Replaces a matrix by its Cholesky factor, and returns false if it has none. */
    static boolean factorise(double[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            double[] line = matrix[row];
            for (int column = 0; column < row; column++) {
                line[column] = (line[column] - dot(line, matrix[column], column)) / matrix[column][column];
            }
            line[row] = Math.sqrt(line[row] - dot(line, line, row));
            if (!(line[row] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Solves a system, given the Cholesky factor of its matrix. */
    static double[] solve(double[][] factor, double[] side) {
        double[] solution = side.clone();
        for (int row = 0; row < factor.length; row++) {
            solution[row] = (solution[row] - dot(factor[row], solution, row)) / factor[row][row];
        }
        for (int row = factor.length - 1; row >= 0; row--) {
            solution[row] /= factor[row][row];
            addMultiple(solution, -solution[row], factor[row], row);
        }
        return solution;
    }

    /** The inverse of a matrix, given its Cholesky factor: the sum of the outer products of the factor's inverse. */
    static double[][] inverse(double[][] factor) {
        double[][] inverted = new double[factor.length][];
        double[][] inverse = new double[factor.length][];
        for (int row = 0; row < factor.length; row++) {
            double[] line = new double[row + 1];
            line[row] = 1 / factor[row][row];
            for (int earlier = 0; earlier < row; earlier++) {
                addMultiple(line, -factor[row][earlier] * line[row], inverted[earlier], earlier + 1);
            }
            inverted[row] = line;
            inverse[row] = new double[row + 1];
            for (int earlier = 0; earlier <= row; earlier++) {
                addMultiple(inverse[earlier], line[earlier], line, earlier + 1);
            }
        }
        return inverse;
    }

    static double dot(double[] left, double[] right, int length) {
        double sum = 0;
        for (int position = 0; position < length; position++) {
            sum += left[position] * right[position];
        }
        return sum;
    }

    private static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int position = 0; position < length; position++) {
            target[position] += factor * source[position];
        }
    }
}
