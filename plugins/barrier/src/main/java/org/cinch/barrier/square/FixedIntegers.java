package org.cinch.barrier.square;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.BarrierResult;
import org.cinch.barrier.BarrierStatus;
import org.cinch.barrier.QuadraticProgram;
import org.cinch.barrier.SparseColumns;
import org.cinch.barrier.convex.Programs;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Makes solutions from points that are right in their integers, for the handler and the heuristic of one search. */
final class FixedIntegers {
    /** How far {@link #submitInner} lets a base move, as a share of its distance from the centre. */
    private static final double TRUST = 1e-6;

    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final List<Epigraph> squares;
    private final LongHashSet solved = new LongHashSet();
    private final @Nullable QuadraticProgram program;
    private double @Nullable [] remembered;
    private double rememberedObjective = Double.POSITIVE_INFINITY;

    private FixedIntegers(Search search) {
        this.search = search;
        problem = search.problem();
        domain = search.domain();
        squares = Epigraph.allOf(search);
        boolean onlyInObjective = squares.stream()
                .allMatch(square -> search.locks().up(square.bound) == 0 && problem.cost(square.bound) >= 0);
        program = onlyInObjective && !squares.isEmpty() ? program() : null;
    }

    static FixedIntegers of(Search search) {
        return search.shared(FixedIntegers.class, FixedIntegers::new);
    }

    List<Epigraph> squares() {
        return squares;
    }

    /** Keeps the most promising of the points that other heuristics have made from the outer approximation. */
    void remember(double[] values) {
        double[] lifted = lifted(values);
        if (problem.objective(lifted) < rememberedObjective) {
            remembered = lifted;
            rememberedObjective = problem.objective(lifted);
        }
    }

    /** Whether fixing the integers leaves a QP, as no square is part of a row. */
    boolean canSolve() {
        return program != null;
    }

    double @Nullable [] takeRemembered() {
        double[] taken = remembered;
        remembered = null;
        rememberedObjective = Double.POSITIVE_INFINITY;
        return taken;
    }

    /** Submits a point with each square's bound at its true value. */
    void submitLifted(double[] values) {
        search.solutions().submit(lifted(values));
    }

    /**
     * Solves the QP that is left within the current bounds once the integers are as in a point, and submits its
     * optimum. Returns that, or null if there is none, those integers have been tried, or a square is part of a row.
     */
    double @Nullable [] solveOnce(double[] point) {
        if (program == null || !solved.add(integersOf(point))) {
            return null;
        }
        double[] lower = program.lower();
        double[] upper = program.upper();
        for (int column = 0; column < lower.length; column++) {
            lower[column] = domain.isInteger(column) ? Math.rint(point[column]) : domain.lower(column);
            upper[column] = domain.isInteger(column) ? Math.rint(point[column]) : domain.upper(column);
        }
        for (Epigraph square : squares) {
            lower[square.bound] = 0;
            upper[square.bound] = 0;
            if (square.on(point) < 0.5) {
                lower[square.base] = 0;
                upper[square.base] = 0;
            }
        }
        BarrierResult result = Programs.solve(new Barrier(), program, search.effort());
        if (result.status() != BarrierStatus.OPTIMAL) {
            return null;
        }
        double[] optimum = result.values();
        for (int column = 0; column < lower.length; column++) {
            optimum[column] = Math.min(Math.max(optimum[column], lower[column]), upper[column]);
        }
        submitLifted(optimum);
        return optimum;
    }

    /**
     * Submits the best point very near to one that violates the squares by less than a tangent can cut off. Within a
     * distance h, the tangent raised by {@code weight * h^2} lies above the square, so this takes one LP.
     */
    void submitInner(double[] point) {
        Problem.Builder inner = Programs.linearPart(problem);
        for (int column = 0; column < problem.columnCount(); column++) {
            inner.setCost(column, problem.cost(column));
            if (domain.isInteger(column)) {
                inner.setBounds(column, Math.rint(point[column]), Math.rint(point[column]));
            }
        }
        for (Epigraph epigraph : squares) {
            Square square = epigraph.square;
            double at = epigraph.on(point) < 0.5 ? 0 : point[epigraph.base];
            double reach = TRUST * Math.abs(at - square.centre());
            double slope = 2 * square.weight() * (at - square.centre());
            double scale = 1 / square.precision();
            double side = square.at(at) + 2 * square.weight() * reach * reach - slope * at;
            inner.addRow(Row.of(
                    scale * (at - reach), new int[] {epigraph.base}, new double[] {scale}, scale * (at + reach)));
            inner.addRow(Row.of(
                    scale * side,
                    new int[] {epigraph.bound, epigraph.base},
                    new double[] {scale, -scale * slope},
                    Double.POSITIVE_INFINITY));
        }
        double[] optimum = Programs.optimum(
                search.subsolver(), inner.build(), search.settings().with(Parameters.PRESOLVE, false));
        if (optimum != null) {
            submitLifted(optimum);
        }
    }

    private double[] lifted(double[] values) {
        double[] lifted = Arrays.copyOf(values, problem.columnCount());
        for (Epigraph square : squares) {
            double base = domain.isInteger(square.base) ? Math.rint(values[square.base]) : values[square.base];
            // Presolve may have fixed a bound at a high value, and rows that it has changed then count on that.
            boolean mayFall = search.locks().down(square.bound) == 1;
            double least = mayFall ? problem.lower(square.bound) : values[square.bound];
            lifted[square.bound] = Math.max(square.square.at(base), least);
        }
        search.effort().charge(lifted.length);
        return lifted;
    }

    private long integersOf(double[] point) {
        long hash = 0;
        for (int column = 0; column < problem.columnCount(); column++) {
            if (domain.isInteger(column)) {
                hash = (hash + Math.round(point[column])) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> Integer.SIZE;
            }
        }
        return hash;
    }

    /** The problem with each bound replaced by its square. */
    private QuadraticProgram program() {
        int count = problem.columnCount();
        double[] cost = new double[count];
        Arrays.setAll(cost, problem::cost);
        double[] curvature = new double[count];
        for (Epigraph epigraph : squares) {
            double second = 2 * problem.cost(epigraph.bound) * epigraph.square.weight();
            curvature[epigraph.base] += second;
            cost[epigraph.base] -= second * epigraph.square.centre();
        }
        int[] curved = IntStream.range(0, count)
                .filter(column -> curvature[column] > 0)
                .toArray();
        int[] start = new int[count + 1];
        for (int column = 0; column < count; column++) {
            start[column + 1] = start[column] + (curvature[column] > 0 ? 1 : 0);
        }
        double[] entries =
                Arrays.stream(curved).mapToDouble(column -> curvature[column]).toArray();
        return Programs.of(problem, cost, new SparseColumns(count, start, curved, entries));
    }
}
