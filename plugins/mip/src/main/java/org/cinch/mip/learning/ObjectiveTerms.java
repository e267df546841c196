package org.cinch.mip.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The objective as a constant plus positive whole weights on {@linkplain Domain#signedBound signed} integers, each
 * known by the number of its cheap bound. All sums of those are exact.
 */
final class ObjectiveTerms {
    private static final double LARGEST_TOTAL = 1e14;
    private static final int MOST_NESTING = 3;

    private final Domain domain;
    private final IntDoubleHashMap weights = new IntDoubleHashMap();
    private double constant;

    private ObjectiveTerms(Domain domain) {
        this.domain = domain;
    }

    /**
     * The terms of a search's objective, with each general integer that a row makes a sum of others replaced by those.
     * That may be less than the objective. It is null if they are not of this form, or fewer than three.
     */
    static @Nullable ObjectiveTerms of(Search search) {
        Problem problem = search.problem();
        ObjectiveTerms terms = new ObjectiveTerms(search.domain());
        terms.constant = problem.offset();
        IntStream.range(0, problem.columnCount()).forEach(column -> terms.add(column, problem.cost(column)));
        BitSet used = new BitSet();
        for (int depth = 0; depth < MOST_NESTING; depth++) {
            for (int bound : terms.bounds()) {
                terms.expand(problem, bound, used);
            }
        }
        return terms.size() > 2 && terms.isExact() ? terms : null;
    }

    int size() {
        return weights.size();
    }

    double weight(int bound) {
        return weights.get(bound);
    }

    /** The terms' cheap bounds, the heaviest first. */
    int[] bounds() {
        return weights.keySet()
                .toList()
                .sortThis((first, second) -> weight(first) == weight(second)
                        ? Integer.compare(first, second)
                        : Double.compare(weight(second), weight(first)))
                .toArray();
    }

    /** The value with each term at its cheap bound. */
    double least() {
        double sum = 0;
        for (int bound : weights.keySet().toArray()) {
            sum += weight(bound) * domain.signedBound(bound);
        }
        return constant + sum;
    }

    /** Moves the least weight of some terms to a column that equals their sum less a base. */
    void merge(int[] bounds, int column, double base) {
        double least = Arrays.stream(bounds).mapToDouble(this::weight).min().orElseThrow();
        for (int bound : bounds) {
            if (weights.addToValue(bound, -least) == 0) {
                weights.remove(bound);
            }
        }
        add(column, least);
        constant += least * base;
    }

    private void add(int column, double cost) {
        double sum = cost
                + weights.removeKeyIfAbsent(Literals.of(column, true), 0)
                - weights.removeKeyIfAbsent(Literals.of(column, false), 0);
        if (sum != 0) {
            weights.put(Literals.of(column, sum > 0), Math.abs(sum));
        }
    }

    private boolean isExact() {
        double total = Math.abs(constant);
        for (int bound : weights.keySet().toArray()) {
            int column = Literals.variable(bound);
            if (!domain.isInteger(column) || weight(bound) != Math.rint(weight(bound))) {
                return false;
            }
            total += weight(bound) * (Math.abs(domain.lower(column)) + Math.abs(domain.upper(column)));
        }
        return total <= LARGEST_TOTAL && constant == Math.rint(constant);
    }

    /** Replaces a term by the longest sum that it is at least, of the rows that have not been used. */
    private void expand(Problem problem, int bound, BitSet used) {
        int column = Literals.variable(bound);
        if (!weights.containsKey(bound) || problem.upper(column) - problem.lower(column) <= 1) {
            return;
        }
        SparseMatrix matrix = problem.matrixByColumn();
        int longest = -1;
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
            Row row = problem.rows().get(matrix.index(entry));
            // With several inequalities, as for a maximum, no one of them says enough.
            if (!used.get(matrix.index(entry))
                    && (row.lower() == row.upper() || matrix.size(column) == 1)
                    && isSum(problem, row, bound, matrix.value(entry))
                    && (longest < 0
                            || row.size()
                                    > problem.rows().get(matrix.index(longest)).size())) {
                longest = entry;
            }
        }
        if (longest >= 0) {
            used.set(matrix.index(longest));
            Row row = problem.rows().get(matrix.index(longest));
            double scale = Literals.side(bound).sign() * matrix.value(longest);
            double factor = weight(bound) * scale;
            constant += factor * (scale > 0 ? row.lower() : row.upper());
            for (int position = 0; position < row.size(); position++) {
                add(row.column(position), -factor * row.coefficient(position));
            }
        }
    }

    /**
     * Whether a row bounds a term, given its coefficient, from its cheap side. A row that defines another of its
     * columns does so too, but far below the term's own bound.
     */
    private boolean isSum(Problem problem, Row row, int bound, double coefficient) {
        double scale = Literals.side(bound).sign() * coefficient;
        double least = scale * (scale > 0 ? row.lower() : row.upper());
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double cost = -scale * row.coefficient(position);
            least += column == Literals.variable(bound)
                    ? 0
                    : cost * (cost > 0 ? problem.lower(column) : problem.upper(column));
        }
        int column = Literals.variable(bound);
        double own = Literals.isPositive(bound) ? problem.lower(column) : -problem.upper(column);
        boolean isLone = weights.size() == 1;
        return Math.abs(scale) == 1 && Double.isFinite(least) && (isLone || least >= own);
    }
}
