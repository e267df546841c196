package org.cinch.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;

/** A random dense LP, which checks the proof that comes with any answer to it. */
final class PlainLp {
    final Rational[] costs;
    final Rational[] lower;
    final Rational[] upper;
    final List<RationalRow> rows = new ArrayList<>();
    private final Random random;
    private final Rational[] point;

    /** The size of the noise on the small whole numbers that the LP is made of, which are full of ties. */
    private final Rational noise;

    PlainLp(Random random, int size, Rational noise) {
        this.random = random;
        this.noise = noise;
        costs = new Rational[random.nextInt(size)];
        point = new Rational[costs.length];
        lower = new Rational[costs.length];
        upper = new Rational[costs.length];
        for (int column = 0; column < costs.length; column++) {
            costs[column] = noisy(small());
            point[column] = small();
            drawBounds(column);
        }
        IntStream.range(0, random.nextInt(size)).forEach(row -> drawRow());
    }

    void drawBounds(int column) {
        lower[column] = point[column].subtract(gap());
        upper[column] = point[column].add(gap());
    }

    RationalRow drawRow() {
        Rational[] terms = new Rational[costs.length];
        Arrays.setAll(terms, column -> random.nextBoolean() ? Rational.ZERO : noisy(small()));
        RationalRow row =
                RationalRow.of(Rational.ZERO, IntStream.range(0, terms.length).toArray(), terms, Rational.ZERO);
        Rational centre = noisy(product(row, point)).add(random.nextInt(8) == 0 ? small() : Rational.ZERO);
        rows.add(row.withSides(centre.subtract(gap()), centre.add(gap())));
        return rows.get(rows.size() - 1);
    }

    RationalLp load(Supplier<LpSolver> engines) {
        RationalLp lp = new RationalLp(costs, engines);
        IntStream.range(0, costs.length).forEach(column -> lp.setBounds(column, lower[column], upper[column]));
        rows.forEach(lp::addRow);
        return lp;
    }

    LpStatus verify(RationalSolution solution) {
        LpStatus status = solution.status();
        assertThat(status).isIn(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED);
        if (status == LpStatus.INFEASIBLE) {
            assertThat(dualBound(solution, Rational.ZERO)).isGreaterThan(Rational.ZERO);
            return status;
        }
        Rational value = verifyWithin(solution.values(), UnaryOperator.identity());
        if (status == LpStatus.OPTIMAL) {
            assertThat(solution.objective()).isEqualTo(value).isEqualTo(dualBound(solution, Rational.ONE));
        } else {
            assertThat(verifyWithin(solution.ray(), bound -> bound.isFinite() ? Rational.ZERO : bound))
                    .isLessThan(Rational.ZERO);
        }
        return status;
    }

    /** Returns the objective. */
    private Rational verifyWithin(Rational[] values, UnaryOperator<Rational> limit) {
        Rational objective = Rational.ZERO;
        for (int column = 0; column < costs.length; column++) {
            assertThat(values[column]).isBetween(limit.apply(lower[column]), limit.apply(upper[column]));
            objective = objective.add(costs[column].multiply(values[column]));
        }
        for (RationalRow row : rows) {
            assertThat(product(row, values)).isBetween(limit.apply(row.lower()), limit.apply(row.upper()));
        }
        return objective;
    }

    private Rational dualBound(RationalSolution solution, Rational costWeight) {
        Rational[] reduced = Stream.of(costs).map(costWeight::multiply).toArray(Rational[]::new);
        Rational bound = Rational.ZERO;
        for (int index = 0; index < rows.size(); index++) {
            RationalRow row = rows.get(index);
            Rational dual = solution.duals()[index];
            bound = bound.add(least(dual, row.lower(), row.upper()));
            for (int term = 0; term < row.size(); term++) {
                reduced[row.column(term)] = reduced[row.column(term)].subtract(dual.multiply(row.coefficient(term)));
            }
        }
        assertThat(solution.reducedCosts()).isEqualTo(reduced);
        for (int column = 0; column < costs.length; column++) {
            bound = bound.add(least(reduced[column], lower[column], upper[column]));
        }
        return bound;
    }

    private static Rational least(Rational coefficient, Rational from, Rational to) {
        return coefficient.isZero() ? coefficient : coefficient.multiply(coefficient.signum() > 0 ? from : to);
    }

    private static Rational product(RationalRow row, Rational[] values) {
        return IntStream.range(0, row.size())
                .mapToObj(term -> row.coefficient(term).multiply(values[row.column(term)]))
                .reduce(Rational.ZERO, Rational::add);
    }

    private Rational small() {
        return Rational.of(random.nextInt(5) - 2);
    }

    private Rational noisy(Rational number) {
        return random.nextBoolean() ? number : number.add(noise.multiply(small()));
    }

    private Rational gap() {
        return random.nextInt(5) < 2 ? Rational.POSITIVE_INFINITY : Rational.of(random.nextInt(2));
    }
}
