package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.cp.channel.Channel;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Extends a solution of the given problem to the new columns. The literals of cells follow from their variables, and
 * all others from those by unit propagation.
 */
final class Completion {
    private final List<Consumer<double[]>> channels = new ArrayList<>();
    private final IntArrayList literals = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();

    void addCells(int column, double[] lower, double[] upper, int[] cellLiterals) {
        channels.add(values -> {
            double value = Math.rint(values[column]);
            for (int cell = 0; cell < cellLiterals.length; cell++) {
                if (cellLiterals[cell] != Channel.NONE) {
                    boolean isInside = lower[cell] <= value && value <= upper[cell];
                    makeTrue(isInside ? cellLiterals[cell] : Literals.negation(cellLiterals[cell]), values);
                }
            }
        });
    }

    void addClause(int[] clause) {
        literals.addAll(clause);
        ends.add(literals.size());
    }

    Reformulation reformulation(Problem problem, int givenColumns) {
        return new Reformulation.Extended(
                problem, given -> extend(problem, given), values -> Arrays.copyOf(values, givenColumns));
    }

    private double[] extend(Problem problem, double[] given) {
        double[] values = Arrays.copyOf(given, problem.columnCount());
        for (int column = given.length; column < values.length; column++) {
            values[column] = problem.lower(column) == 1 ? 1 : Double.NaN;
        }
        channels.forEach(channel -> channel.accept(values));
        // The clauses come in about the order of their dependence, so a few passes are enough.
        boolean hasChanged = true;
        while (hasChanged) {
            hasChanged = false;
            for (int clause = 0; clause < ends.size(); clause++) {
                hasChanged |= propagate(clause, values);
            }
        }
        // Only a point that is no solution leaves a literal open.
        Arrays.setAll(values, column -> Double.isNaN(values[column]) ? 0 : values[column]);
        return values;
    }

    private boolean propagate(int clause, double[] values) {
        int open = 0;
        int last = 0;
        for (int entry = clause == 0 ? 0 : ends.get(clause - 1); entry < ends.get(clause); entry++) {
            double truth = Literals.value(literals.get(entry), values);
            if (truth > 0.5) {
                return false;
            }
            if (Double.isNaN(truth)) {
                open++;
                last = literals.get(entry);
            }
        }
        if (open == 1) {
            makeTrue(last, values);
        }
        return open == 1;
    }

    private static void makeTrue(int literal, double[] values) {
        if (Double.isNaN(values[Literals.variable(literal)])) {
            values[Literals.variable(literal)] = Literals.isPositive(literal) ? 1 : 0;
        }
    }
}
