package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;

/** Which columns occur together in a row or a constraint. */
final class ConstraintGraph {
    private final List<int[]> scopes = new ArrayList<>();

    /** By column, the numbers of the scopes that it is in. */
    private final int[][] scopesOf;

    ConstraintGraph(Problem problem, Effort effort) {
        for (Row row : problem.rows()) {
            int[] scope = new int[row.size()];
            Arrays.setAll(scope, row::column);
            scopes.add(scope);
        }
        for (Constraint constraint : problem.constraints()) {
            if (!(constraint instanceof SearchOrder)) {
                scopes.add(problem.columns(constraint));
            }
        }
        int[] degrees = new int[problem.columnCount()];
        for (int[] scope : scopes) {
            effort.charge(4L * scope.length);
            for (int column : scope) {
                degrees[column]++;
            }
        }
        scopesOf = new int[degrees.length][];
        Arrays.setAll(scopesOf, column -> new int[degrees[column]]);
        for (int number = 0; number < scopes.size(); number++) {
            for (int column : scopes.get(number)) {
                scopesOf[column][--degrees[column]] = number;
            }
        }
    }

    /** A column that shares a scope with the given one, or that one itself. Short scopes are the likelier. */
    int randomNeighbour(int column, RandomGenerator random) {
        int[] numbers = scopesOf[column];
        if (numbers.length == 0) {
            return column;
        }
        int[] first = scopes.get(numbers[random.nextInt(numbers.length)]);
        int[] second = scopes.get(numbers[random.nextInt(numbers.length)]);
        int[] scope = first.length <= second.length ? first : second;
        return scope[random.nextInt(scope.length)];
    }

    /** Marks the columns that share a scope of at most some length with the given one. */
    void markNeighbours(int column, int longest, BitSet marks) {
        for (int number : scopesOf[column]) {
            int[] scope = scopes.get(number);
            for (int position = 0; scope.length <= longest && position < scope.length; position++) {
                marks.set(scope[position]);
            }
        }
    }
}
