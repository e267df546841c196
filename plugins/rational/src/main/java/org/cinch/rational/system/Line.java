package org.cinch.rational.system;

import java.util.Arrays;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;

/** The nonzeros of a row or column. */
public final class Line {
    final int[] indices;
    final Rational[] values;

    /** Takes over two arrays of the same length. */
    public Line(int[] indices, Rational[] values) {
        this.indices = indices;
        this.values = values;
    }

    /** The columns of a matrix, given its rows. Their indices rise. */
    static Line[] transpose(Line[] rows, int columnCount) {
        int[] filled = new int[columnCount];
        for (Line row : rows) {
            for (int column : row.indices) {
                filled[column]++;
            }
        }
        Line[] columns = new Line[columnCount];
        for (int column = 0; column < columnCount; column++) {
            columns[column] = new Line(new int[filled[column]], new Rational[filled[column]]);
            filled[column] = 0;
        }
        for (int row = 0; row < rows.length; row++) {
            for (int entry = 0; entry < rows[row].size(); entry++) {
                int column = rows[row].indices[entry];
                columns[column].indices[filled[column]] = row;
                columns[column].values[filled[column]++] = rows[row].values[entry];
            }
        }
        return columns;
    }

    /** The entries whose index has a new number that is not negative, under that number. */
    public Line restricted(int[] numbers) {
        int[] kept = new int[size()];
        Rational[] keptValues = new Rational[size()];
        int count = 0;
        for (int entry = 0; entry < size(); entry++) {
            if (numbers[indices[entry]] >= 0) {
                kept[count] = numbers[indices[entry]];
                keptValues[count++] = values[entry];
            }
        }
        return new Line(Arrays.copyOf(kept, count), Arrays.copyOf(keptValues, count));
    }

    public int size() {
        return indices.length;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public Rational value(int entry) {
        return values[entry];
    }

    public Rational dot(Rational[] vector) {
        RationalSum sum = new RationalSum();
        for (int entry = 0; entry < indices.length; entry++) {
            sum.add(values[entry], vector[indices[entry]]);
        }
        return sum.value();
    }

    Line times(Rational factor) {
        Rational[] products = new Rational[size()];
        for (int entry = 0; entry < products.length; entry++) {
            products[entry] = values[entry].multiply(factor);
        }
        return new Line(indices, products);
    }
}
