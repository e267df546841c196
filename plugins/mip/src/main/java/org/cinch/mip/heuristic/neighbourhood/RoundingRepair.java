package org.cinch.mip.heuristic.neighbourhood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.neighbourhood.FreeShare.Difficulty;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.SparseVector;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.search.Subsolver;

/**
 * Looks for a first solution by sub-MIPs that lower the weighted violation of a rounded LP solution (after Munguía et
 * al. 2018). The integers far from the violated rows are fixed, and those rows get slacks with costs. Unlike any other
 * sub-MIP without an incumbent, it always has a solution. After a failure it turns to one violated row, raises its
 * weight, and lets the violation move to the rows around it.
 */
public final class RoundingRepair extends ScheduledHeuristic {
    private static final double FIRST_SHARE = 0.15;

    /** The point is given up after so many sub-MIPs without a new least violation. */
    private static final int MOST_FAILURES = 15;

    private static final double WEIGHT_GROWTH = 4;

    /** The reward for a new least violation is this times the share by which it falls, if that is not too small. */
    private static final double PROGRESS_REWARD = 0.2;

    private static final double LEAST_PROGRESS = 1e-3;

    private final List<Row> rows;
    private final FreeShare share = new FreeShare(FIRST_SHARE);
    private double[] point = {};
    private double[] weights = {};
    private double leastViolation;
    private int failures = MOST_FAILURES;
    private double progress;

    public RoundingRepair(Search search) {
        super(search, BudgetShare.REPAIR);
        rows = search.problem().rows();
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    protected boolean applies(Timing timing) {
        return timing != Timing.BEFORE_LP
                && search.solutions().count() == 0
                && search.subsolver().nesting() == 0
                && search.problem().constraints().isEmpty();
    }

    @Override
    protected double reward() {
        return Math.max(super.reward(), PROGRESS_REWARD * progress);
    }

    @Override
    protected void attempt(Timing timing) {
        SubMipLimits.chargeSetup(search);
        budget.open();
        if (failures >= MOST_FAILURES) {
            startAfresh();
        }
        int[] violated = violatedRows();
        if (violated.length > 0) {
            lowerViolation(violated);
            violated = violatedRows();
        }
        double violation = violation(violated, row -> 1);
        progress = violation < (1 - LEAST_PROGRESS) * leastViolation ? 1 - violation / leastViolation : 0;
        leastViolation = Math.min(leastViolation, violation);
        failures = progress > 0 ? 0 : failures + 1;
        if (violated.length == 0) {
            failures = MOST_FAILURES;
            search.solutions().submit(point);
            new Completion(search, budget).polish(point);
        }
    }

    private void startAfresh() {
        failures = 0;
        weights = new double[rows.size()];
        Arrays.fill(weights, 1);
        point = search.relaxation().solution().values().clone();
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = search.problem().isInteger(variable) ? Math.rint(point[variable]) : point[variable];
        }
        leastViolation = violation(violatedRows(), row -> 1);
    }

    private void lowerViolation(int[] violated) {
        int[] focus = violated;
        if (failures > 0) {
            focus = new int[] {violated[search.random().nextInt(violated.length)]};
            weights[focus[0]] *= WEIGHT_GROWTH;
        }
        int[] seeds = Arrays.stream(focus)
                .mapToObj(rows::get)
                .flatMapToInt(row -> IntStream.range(0, row.size()).map(row::column))
                .toArray();
        SubMipBuilder subMip = new SubMipBuilder(search, budget, share);
        double[] distances = new Distances(search, point).from(seeds);
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            subMip.propose(
                    variable,
                    point[variable],
                    distances[variable] + search.random().nextDouble());
        }
        subMip.fixBest(subMip.fewestFixings());
        Problem part = subMip.build();
        BitSet soft = failures > 0 ? rowsOfOpen(part, seeds) : new BitSet();
        Arrays.stream(violated).forEach(soft::set);

        long work = budget.remaining();
        Settings settings = SubMipLimits.settings(search, work, false).with(Parameters.SOLUTION_LIMIT, Long.MAX_VALUE);
        double before = violation(violated, row -> weights[row]);
        Subsolver.Outcome outcome = search.subsolver()
                .solve(withSlacks(part, soft), settings, before, found -> point = Arrays.copyOf(found, point.length));
        Difficulty difficulty = SubMipLimits.difficulty(search, outcome, work, budget.remaining());
        share.adapt(subMip.freeShare(), subMip.integerCount(), difficulty, false);
    }

    private BitSet rowsOfOpen(Problem part, int[] variables) {
        SparseMatrix columns = search.problem().matrixByColumn();
        BitSet found = new BitSet();
        for (int variable : variables) {
            if (part.lower(variable) < part.upper(variable)) {
                IntStream.range(columns.start(variable), columns.end(variable))
                        .forEach(entry -> found.set(columns.index(entry)));
            }
        }
        return found;
    }

    /** Gives each side of some rows a slack, and makes those the objective. */
    private Problem withSlacks(Problem part, BitSet soft) {
        Problem.Builder builder = part.toBuilder().dropObjective();
        List<Row> relaxed = new ArrayList<>(rows);
        SparseVector terms = new SparseVector(part.columnCount() + 2 * soft.cardinality());
        soft.stream().forEach(index -> {
            Row row = rows.get(index);
            double cost = weights[index] * MovingPoint.scale(row);
            terms.clear();
            row.addTo(terms, 1);
            if (Double.isFinite(row.lower())) {
                terms.set(builder.addColumn(0, Double.POSITIVE_INFINITY, cost, false), 1);
            }
            if (Double.isFinite(row.upper())) {
                terms.set(builder.addColumn(0, Double.POSITIVE_INFINITY, cost, false), -1);
            }
            relaxed.set(index, Row.of(row.lower(), terms, row.upper()));
        });
        return builder.setRows(relaxed).build();
    }

    /** First moves the point into the global bounds, which may have tightened. */
    private int[] violatedRows() {
        Arrays.setAll(point, variable -> Variables.clampGlobally(search.domain(), variable, point[variable]));
        return IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).isSatisfied(point, search.tolerances()))
                .toArray();
    }

    private double violation(int[] violated, IntToDoubleFunction weight) {
        return Arrays.stream(violated)
                .mapToDouble(row -> weight.applyAsDouble(row)
                        * MovingPoint.scale(rows.get(row))
                        * rows.get(row).violation(point))
                .sum();
    }
}
