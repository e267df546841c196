package org.cinch.rational.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A sparse matrix, ready for exact solves with it and with its transpose. Rows and columns with a single entry are
 * peeled off, and solved by substitution. Only the nucleus that is left needs {@link Lifting}.
 */
public final class LinearSystem {
    private final Budget budget;
    private final PrimeField field;
    private final Lines rows;
    private final Lines columns;
    private final Line[] wholeRows;
    private final Line[] wholeColumns;
    private final ModularLu factors;

    /** What each row of the nucleus has been multiplied by to make it whole. */
    private final Rational[] rowScales;

    /** The rows, or the columns. */
    private static final class Lines {
        final Line[] lines;

        /** Of entries in the lines across that have not been peeled off. */
        final int[] counts;

        /** By line, the position of its pivot if it is a singleton or has met one, and else -1. */
        final int[] pivots;

        /** In the order in which they were peeled off. */
        final IntArrayList singletons = new IntArrayList();

        final IntArrayList waiting = new IntArrayList();
        final IntArrayList nucleus = new IntArrayList();
        final BitSet independent = new BitSet();

        Lines(Line[] lines) {
            this.lines = lines;
            counts = new int[lines.length];
            pivots = new int[lines.length];
            for (int line = 0; line < lines.length; line++) {
                counts[line] = lines[line].size();
                pivots[line] = -1;
                if (counts[line] == 1) {
                    waiting.add(line);
                }
            }
        }

        /** Peels off a line that has been waiting, with the line across that holds its only entry. */
        void peel(Lines across) {
            int line = waiting.removeAtIndex(waiting.size() - 1);
            if (pivots[line] >= 0 || counts[line] != 1) {
                return;
            }
            int position = 0;
            while (across.pivots[lines[line].indices[position]] >= 0) {
                position++;
            }
            int partner = lines[line].indices[position];
            pivots[line] = position;
            singletons.add(line);
            independent.set(line);
            across.independent.set(partner);
            int[] met = across.lines[partner].indices;
            for (int entry = 0; entry < met.length; entry++) {
                if (met[entry] == line) {
                    across.pivots[partner] = entry;
                } else if (--counts[met[entry]] == 1) {
                    waiting.add(met[entry]);
                }
            }
        }

        /** Lists the nucleus, and returns each line's place in it or -1. */
        int[] numberNucleus() {
            int[] numbers = new int[lines.length];
            for (int line = 0; line < lines.length; line++) {
                numbers[line] = pivots[line] < 0 ? nucleus.size() : -1;
                if (pivots[line] < 0) {
                    nucleus.add(line);
                }
            }
            return numbers;
        }

        int partner(int line) {
            return lines[line].indices[pivots[line]];
        }
    }

    /** Factorises a matrix of any shape and rank. Only a regular one can be solved with. */
    public LinearSystem(Line[] matrix, int columnCount, PrimeField field, Budget budget) {
        this.budget = budget;
        this.field = field;
        rows = new Lines(matrix);
        columns = new Lines(Line.transpose(matrix, columnCount));
        while (rows.waiting.notEmpty() || columns.waiting.notEmpty()) {
            if (columns.waiting.notEmpty()) {
                columns.peel(rows);
            } else {
                rows.peel(columns);
            }
        }
        rows.numberNucleus();
        int[] numbers = columns.numberNucleus();
        wholeRows = new Line[rows.nucleus.size()];
        rowScales = new Rational[wholeRows.length];
        for (int place = 0; place < wholeRows.length; place++) {
            Line row = matrix[rows.nucleus.get(place)].restricted(numbers);
            rowScales[place] = ScaledVector.commonDenominator(row.values);
            wholeRows[place] = row.times(rowScales[place]);
            budget.spend(4L * row.size(), rowScales[place].bitLength());
        }
        wholeColumns = Line.transpose(wholeRows, columns.nucleus.size());
        factors = new ModularLu(wholeColumns, wholeRows.length, field, budget);
        for (int step = 0; step < factors.rank(); step++) {
            rows.independent.set(rows.nucleus.get(factors.pivotRow(step)));
            columns.independent.set(columns.nucleus.get(factors.pivotColumn(step)));
        }
    }

    /** Whether the matrix is square and has an inverse. With an unlucky prime, a regular one may seem not to be. */
    public boolean isRegular() {
        return factors.rank() == wholeRows.length && factors.rank() == wholeColumns.length;
    }

    /** Whether a row has a pivot. The rows and columns that have one form a regular matrix. */
    public boolean hasPivotInRow(int row) {
        return rows.independent.get(row);
    }

    public boolean hasPivotInColumn(int column) {
        return columns.independent.get(column);
    }

    /** The {@code x} with {@code A x = sides}. */
    public ScaledVector solve(Rational[] sides) {
        return solve(rows, columns, sides, rest -> {
            Arrays.setAll(rest, row -> rest[row].multiply(rowScales[row]));
            return new Lifting(wholeRows, factors::solve, field, budget).solve(rest);
        });
    }

    /** The {@code y} with {@code y A = sides}. */
    public ScaledVector solveTransposed(Rational[] sides) {
        return solve(columns, rows, sides, rest -> {
            ScaledVector found = new Lifting(wholeColumns, factors::solveTransposed, field, budget).solve(rest);
            Arrays.setAll(found.scaled, row -> found.scaled[row].multiply(rowScales[row]));
            return found;
        });
    }

    /** An equation with one unknown can be solved before the nucleus, and an unknown in one equation after it. */
    private ScaledVector solve(
            Lines equations, Lines unknowns, Rational[] sides, Function<Rational[], ScaledVector> solveNucleus) {
        Rational[] values = ScaledVector.zeros(sides.length);
        for (int place = 0; place < equations.singletons.size(); place++) {
            int equation = equations.singletons.get(place);
            substitute(equations, equation, sides[equation], values);
        }
        Rational scale = Rational.ONE;
        if (equations.nucleus.notEmpty()) {
            Rational[] rest = new Rational[equations.nucleus.size()];
            for (int place = 0; place < rest.length; place++) {
                int equation = equations.nucleus.get(place);
                rest[place] = missing(equations.lines[equation], sides[equation], values);
            }
            ScaledVector nucleus = solveNucleus.apply(rest);
            scale = nucleus.scale;
            Arrays.setAll(values, unknown -> values[unknown].multiply(nucleus.scale));
            for (int place = 0; place < rest.length; place++) {
                values[unknowns.nucleus.get(place)] = nucleus.scaled[place];
            }
        }
        for (int place = unknowns.singletons.size() - 1; place >= 0; place--) {
            int equation = unknowns.partner(unknowns.singletons.get(place));
            substitute(equations, equation, sides[equation].multiply(scale), values);
        }
        return new ScaledVector(values, scale);
    }

    private void substitute(Lines equations, int equation, Rational side, Rational[] values) {
        Line line = equations.lines[equation];
        values[equations.partner(equation)] =
                missing(line, side, values).divide(line.values[equations.pivots[equation]]);
    }

    /** The unknowns that have not been found yet are zero. */
    private Rational missing(Line equation, Rational side, Rational[] values) {
        Rational missing = side.subtract(equation.dot(values));
        budget.spend(equation.size() + 2L, missing.bitLength());
        return missing;
    }
}
