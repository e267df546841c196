package org.cinch.exact.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.exact.presolve.GlobalTightening;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.SafeSum;
import org.cinch.exact.proof.Terms;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Derives the bounds that variables lack from the cutoff. A reduced cost has a rounding error, so a safe sum proves
 * nothing unless its basic variables are bounded, but any bound will do, however loose.
 */
public final class LevelSet {
    private final Search search;
    private final GlobalBounds global;
    private final ProvedRows rows;
    private final Objective objective;
    private final Incumbent incumbent;
    private final GlobalTightening implied;
    private boolean triedRows;
    private boolean triedLp;

    public LevelSet(Search search, GlobalBounds global, ProvedRows rows, Objective objective, Incumbent incumbent) {
        this.search = search;
        this.global = global;
        this.rows = rows;
        this.objective = objective;
        this.incumbent = incumbent;
        implied = new GlobalTightening(global, search.domain()::isInteger, search.effort(), true);
    }

    /** Propagates the first cutoff, together with the rows. */
    void boundByRows() {
        Inequality cutoff = incumbent.cutoff();
        if (cutoff != null && !triedRows) {
            triedRows = true;
            propagate(cutoff);
        }
    }

    /**
     * Bounds all variables that lack one bound at once, by the duals of the LP that maximises their sum under the
     * cutoff. Returns whether it has.
     */
    boolean boundByLp() {
        Inequality cutoff = incumbent.cutoff();
        if (cutoff == null || triedLp) {
            return false;
        }
        triedLp = true;
        int[] columns = IntStream.range(0, global.columnCount())
                .filter(column -> direction(column) != 0)
                .toArray();
        double[] duals = columns.length == 0 ? null : maximizeUnbounded();
        if (duals == null) {
            return false;
        }
        // With twice the duals, what is left of each term has a certain sign, and meets the bound that there is.
        int count = rows.permanent().size();
        Multipliers multipliers = rows.sum(search.relaxation(), duals, count, 2);
        multipliers.add(cutoff, -2 * duals[count] * objective.unit().doubleValue());
        Terms terms = Terms.of(
                columns, Arrays.stream(columns).mapToDouble(this::direction).toArray());
        SafeSum sum = new SafeSum(global.columnCount());
        sum.set(multipliers);
        sum.add(terms, -1);
        double side = Math.ceil(-sum.least(new BoundPath(global).view(global.scope())));
        if (Double.isFinite(side)) {
            Derivation derivation = new Derivation.Weighted(multipliers, global.scope(), false);
            propagate(new Inequality(terms, Rational.ofBinary(side), derivation));
        }
        return Double.isFinite(side);
    }

    /** The duals of the rows and then of the cutoff, or null if the LP has no optimum. */
    private double @Nullable [] maximizeUnbounded() {
        Problem problem = search.problem();
        LpSolver lp = search.relaxation().newSolver().orElseThrow();
        SparseVector costs = new SparseVector(problem.columnCount());
        for (int column = 0; column < problem.columnCount(); column++) {
            lp.addColumn(-direction(column), problem.lower(column), problem.upper(column), new int[0], new double[0]);
            costs.set(column, problem.cost(column));
        }
        // The incumbent itself is let in, so that the LP is feasible.
        double limit = incumbent.value().multiply(objective.unit()).doubleAbove();
        lp.addRows(problem.rows());
        lp.addRows(List.of(Row.of(Double.NEGATIVE_INFINITY, costs, limit + 1e-6 * (1 + Math.abs(limit)))));
        lp.stopWhen(search.effort()::isStopped);
        LpStatus status = lp.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        search.effort().charge(lp.work());
        search.effort().countLpIterations(lp.iterations());
        if (status != LpStatus.OPTIMAL) {
            return null;
        }
        double[] duals = new double[lp.rowCount()];
        lp.duals(duals);
        return duals;
    }

    /** Where a variable with one bound is unbounded: 1 above, -1 below. It is 0 for all others. */
    private int direction(int column) {
        return Boolean.compare(global.get(column, Side.UPPER) == null, global.get(column, Side.LOWER) == null);
    }

    private void propagate(Inequality first) {
        List<Inequality> useful = new ArrayList<>(List.of(first));
        for (ProvedRow row : rows.permanent()) {
            useful.addAll(row.inequalities());
        }
        useful.removeIf(row -> IntStream.range(0, row.terms().size())
                .map(row.terms()::column)
                .allMatch(column -> global.get(column, Side.LOWER) != null && global.get(column, Side.UPPER) != null));
        implied.propagate(useful);
    }
}
