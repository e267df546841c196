package org.cinch.mip.learning;

import java.util.Arrays;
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

    private final Domain domain;
    private final IntDoubleHashMap weights = new IntDoubleHashMap();
    private double constant;

    private ObjectiveTerms(Domain domain) {
        this.domain = domain;
    }

    /**
     * The terms of a search's objective, or of the equation that defines a lone objective variable. It is null if they
     * are not of that form, or fewer than three.
     */
    static @Nullable ObjectiveTerms of(Search search) {
        Problem problem = search.problem();
        ObjectiveTerms terms = new ObjectiveTerms(search.domain());
        terms.constant = problem.offset();
        int lone = new Objective(search).loneVariable();
        Row definition = lone < 0 ? null : longestEquation(problem, lone);
        if (definition == null) {
            IntStream.range(0, problem.columnCount()).forEach(column -> terms.add(column, problem.cost(column)));
        } else {
            double factor = 0;
            for (int position = 0; position < definition.size(); position++) {
                factor +=
                        definition.column(position) == lone ? problem.cost(lone) / definition.coefficient(position) : 0;
            }
            terms.constant += factor * definition.upper();
            for (int position = 0; position < definition.size(); position++) {
                if (definition.column(position) != lone) {
                    terms.add(definition.column(position), -factor * definition.coefficient(position));
                }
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
        if (cost != 0) {
            weights.put(Literals.of(column, cost > 0), Math.abs(cost));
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

    /** Of the equations in which a column has the coefficient 1 or -1. */
    private static @Nullable Row longestEquation(Problem problem, int column) {
        SparseMatrix matrix = problem.matrixByColumn();
        Row longest = null;
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
            Row row = problem.rows().get(matrix.index(entry));
            boolean defines = row.lower() == row.upper() && Math.abs(matrix.value(entry)) == 1;
            longest = defines && (longest == null || row.size() > longest.size()) ? row : longest;
        }
        return longest;
    }
}
