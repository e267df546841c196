package org.cinch.barrier.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.barrier.SparseColumns;
import org.cinch.model.QuadraticExpression;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The function {@code x'Qx / 2 + c'x + constant} of a problem's columns. */
public final class Quadratic {
    private final int[] columns;
    private final SparseColumns hessian;
    private final Row linear;
    private final double constant;
    private final List<FixedFactor> fixedFactors;

    /** A product that has become a linear term of its other column. */
    private record FixedFactor(int fixed, int other, double coefficient) {}

    private Quadratic(
            int[] columns, SparseColumns hessian, Row linear, double constant, List<FixedFactor> fixedFactors) {
        this.fixedFactors = fixedFactors;
        this.columns = columns;
        this.hessian = hessian;
        this.linear = linear;
        this.constant = constant;
    }

    /** The columns that occur in products, ascending. A position in this array is called an index. */
    public int[] columns() {
        return columns;
    }

    /** Both triangles of Q, by index. */
    public SparseColumns hessian() {
        return hessian;
    }

    /** The terms of c. Its sides mean nothing. */
    public Row linear() {
        return linear;
    }

    public double constant() {
        return constant;
    }

    /** The value at a point. */
    public double value(double[] values) {
        CompensatedSum sum = new CompensatedSum();
        sum.add(constant);
        for (int position = 0; position < linear.size(); position++) {
            sum.addProduct(linear.coefficient(position), values[linear.column(position)]);
        }
        for (int index = 0; index < columns.length; index++) {
            for (int entry = hessian.start()[index]; entry < hessian.start()[index + 1]; entry++) {
                double factor = 0.5 * hessian.value()[entry] * values[columns[index]];
                sum.addProduct(factor, values[columns[hessian.index()[entry]]]);
            }
        }
        return sum.value();
    }

    /** The gradient at a point, by column. */
    public IntDoubleHashMap gradient(double[] values) {
        IntDoubleHashMap gradient = new IntDoubleHashMap();
        for (int position = 0; position < linear.size(); position++) {
            gradient.put(linear.column(position), linear.coefficient(position));
        }
        CompensatedSum sum = new CompensatedSum();
        for (int index = 0; index < columns.length; index++) {
            sum.reset(gradient.get(columns[index]));
            for (int entry = hessian.start()[index]; entry < hessian.start()[index + 1]; entry++) {
                sum.addProduct(hessian.value()[entry], values[columns[hessian.index()[entry]]]);
            }
            gradient.put(columns[index], sum.value());
        }
        return gradient;
    }

    /** Adds to the slopes of fixed columns what the {@link #gradient} leaves out, as they count as constants. */
    public void addSlopesOfFixed(double[] values, double[] slopes) {
        for (FixedFactor product : fixedFactors) {
            slopes[product.fixed] += product.coefficient * values[product.other];
        }
    }

    /** The largest magnitude in Q and c. */
    public double largestCoefficient() {
        double largest = 0;
        for (int entry = 0; entry < hessian.entries(); entry++) {
            largest = Math.max(largest, Math.abs(hessian.value()[entry]));
        }
        for (int position = 0; position < linear.size(); position++) {
            largest = Math.max(largest, Math.abs(linear.coefficient(position)));
        }
        return largest;
    }

    /** A multiple of Q, by the problem's columns. */
    public SparseColumns hessianByColumn(int columnCount, double factor) {
        int[] start = new int[columnCount + 1];
        for (int index = 0; index < columns.length; index++) {
            start[columns[index] + 1] = hessian.start()[index + 1] - hessian.start()[index];
        }
        for (int column = 0; column < columnCount; column++) {
            start[column + 1] += start[column];
        }
        int[] rows = new int[start[columnCount]];
        double[] values = new double[rows.length];
        for (int entry = 0; entry < rows.length; entry++) {
            values[entry] = factor * hessian.value()[entry];
            rows[entry] = columns[hessian.index()[entry]];
        }
        return new SparseColumns(columnCount, start, rows, values);
    }

    /** A row with the terms of a map, in the order of their columns. */
    public static Row row(double lower, IntDoubleHashMap terms, double upper) {
        int[] used = terms.keySet().toSortedArray();
        double[] coefficients = new double[used.length];
        for (int position = 0; position < used.length; position++) {
            coefficients[position] = terms.get(used[position]);
        }
        return Row.of(lower, used, coefficients, upper);
    }

    /** A growing function. A product with a fixed column is linear, so that it has no say in convexity. */
    public static final class Builder {
        private final Problem problem;
        private final IntArrayList firsts = new IntArrayList();
        private final IntArrayList seconds = new IntArrayList();
        private final DoubleArrayList coefficients = new DoubleArrayList();
        private final IntDoubleHashMap linear = new IntDoubleHashMap();
        private final List<FixedFactor> fixedFactors = new ArrayList<>();
        private double constant;

        public Builder(Problem problem) {
            this.problem = problem;
        }

        /** Adds a multiple of an expression, without the linear term of one column. */
        public Builder add(double factor, QuadraticExpression terms, int leftOut) {
            for (int position = 0; position < terms.size(); position++) {
                int first = problem.column(terms.first(position));
                int second = problem.column(terms.second(position));
                double coefficient = factor * terms.coefficient(position);
                if (problem.lower(first) == problem.upper(first)) {
                    add(new FixedFactor(first, second, coefficient));
                } else if (problem.lower(second) == problem.upper(second)) {
                    add(new FixedFactor(second, first, coefficient));
                } else {
                    firsts.add(first);
                    seconds.add(second);
                    coefficients.add(coefficient);
                }
            }
            for (int position = 0; position < terms.linear().size(); position++) {
                int column = problem.column(terms.linear().variable(position));
                if (column != leftOut) {
                    add(factor * terms.linear().coefficient(position), column);
                }
            }
            return this;
        }

        public Builder add(double coefficient, int column) {
            linear.addToValue(column, coefficient);
            return this;
        }

        public Builder add(double offset) {
            constant += offset;
            return this;
        }

        private void add(FixedFactor product) {
            fixedFactors.add(product);
            add(product.coefficient * problem.lower(product.fixed), product.other);
        }

        public Quadratic build() {
            IntHashSet used = new IntHashSet();
            used.addAll(firsts);
            used.addAll(seconds);
            int[] columns = used.toSortedArray();
            Row terms = row(Double.NEGATIVE_INFINITY, linear, Double.POSITIVE_INFINITY);
            return new Quadratic(columns, merged(scattered(columns)), terms, constant, fixedFactors);
        }

        /** Each product as two entries, which for a square lie in the same place. */
        private SparseColumns scattered(int[] columns) {
            int[] ends = new int[2 * firsts.size()];
            IntIntHashMap indices = new IntIntHashMap(columns.length);
            for (int index = 0; index < columns.length; index++) {
                indices.put(columns[index], index);
            }
            int[] start = new int[columns.length + 1];
            for (int end = 0; end < ends.length; end++) {
                ends[end] = indices.get((end % 2 == 0 ? firsts : seconds).get(end / 2));
                start[ends[end] + 1]++;
            }
            for (int index = 0; index < columns.length; index++) {
                start[index + 1] += start[index];
            }
            int[] next = start.clone();
            int[] rows = new int[ends.length];
            double[] values = new double[ends.length];
            for (int end = 0; end < ends.length; end++) {
                int entry = next[ends[end]]++;
                rows[entry] = ends[end ^ 1];
                values[entry] = coefficients.get(end / 2);
            }
            return new SparseColumns(columns.length, start, rows, values);
        }

        private static SparseColumns merged(SparseColumns matrix) {
            int size = matrix.rows();
            int[] start = new int[size + 1];
            int[] place = new int[size];
            Arrays.fill(place, -1);
            int[] rows = matrix.index();
            double[] values = matrix.value();
            int kept = 0;
            for (int index = 0; index < size; index++) {
                for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
                    int row = rows[entry];
                    if (place[row] >= start[index]) {
                        values[place[row]] += values[entry];
                    } else {
                        place[row] = kept;
                        rows[kept] = row;
                        values[kept++] = values[entry];
                    }
                }
                start[index + 1] = kept;
            }
            return new SparseColumns(size, start, Arrays.copyOf(rows, kept), Arrays.copyOf(values, kept));
        }
    }
}
