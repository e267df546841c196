package org.cinch.mip.quadratic;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Random convex quadratic functions, and models as text. */
final class Quadratic {
    private Quadratic() {}

    /** {@code F'F} for a matrix of so many rows, with small whole entries of which about half are zero. */
    static double[][] semidefinite(int size, int rank, Random random) {
        double[][] matrix = new double[size][size];
        for (int square = 0; square < rank; square++) {
            int[] row = IntStream.range(0, size)
                    .map(index -> random.nextBoolean() ? 0 : random.nextInt(-3, 4))
                    .toArray();
            for (int first = 0; first < size; first++) {
                for (int second = 0; second < size; second++) {
                    matrix[first][second] += row[first] * row[second];
                }
            }
        }
        return matrix;
    }

    static LinearExpression linear(List<Variable> variables, Random random) {
        LinearExpression.Builder sum = LinearExpression.builder();
        variables.forEach(variable -> sum.add(random.nextInt(-9, 10), variable));
        return sum.build();
    }

    /** Reads a file's text, with a tilde for each line break. */
    static Model read(String format, String text) throws InputException {
        String name = "test." + format;
        return ModelFiles.read(
                name,
                new ByteArrayInputStream(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)),
                ModelFiles.readerFor(name, Solver.standard().readers()),
                warning -> {});
    }
}
