package org.cinch.exact.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.exact.presolve.Presolve;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.Scope;
import org.cinch.lp.BasisStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalLp;
import org.cinch.rational.RationalSolution;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** The current node's LP in exact arithmetic, which starts from the basis that floating point has left. */
public final class ExactNodeLp {
    private final Search search;
    private final Presolve presolve;
    private final ProvedRows rows;
    private final Objective objective;
    private @Nullable RationalLp lp;

    public ExactNodeLp(Search search, Presolve presolve, ProvedRows rows, Objective objective) {
        this.search = search;
        this.presolve = presolve;
        this.rows = rows;
        this.objective = objective;
    }

    RationalSolution solve(BoundPath.View bounds) {
        Relaxation relaxation = search.relaxation();
        RationalLp exact = lp == null ? create() : lp;
        lp = exact;
        exact.truncateRows(rows.permanent().size());
        BasisStatus[] rowStatuses = new BasisStatus[relaxation.rowCount()];
        for (int index = 0; index < rowStatuses.length; index++) {
            if (index >= rows.permanent().size()) {
                exact.addRow(rows.get(relaxation, index).exact());
            }
            rowStatuses[index] = relaxation.rowStatus(index);
        }
        BasisStatus[] columnStatuses = new BasisStatus[search.domain().size()];
        for (int column = 0; column < columnStatuses.length; column++) {
            exact.setBounds(column, bound(bounds, column, Side.LOWER), bound(bounds, column, Side.UPPER));
            columnStatuses[column] = relaxation.columnStatus(column);
        }
        exact.setBasis(columnStatuses, rowStatuses);
        long work = exact.work();
        long iterations = exact.iterations();
        RationalSolution solution = exact.solveWithDuals();
        search.effort().charge(exact.work() - work);
        search.effort().countLpIterations(exact.iterations() - iterations);
        return solution;
    }

    /** The sum that the duals of an optimal or infeasible LP stand for, in the scale of the objective's terms. */
    Derivation.Sum sum(RationalSolution solution, Scope scope) {
        List<Inequality> inequalities = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        Rational[] duals = solution.duals();
        for (int index = 0; index < duals.length; index++) {
            if (!duals[index].isZero()) {
                ProvedRow row = rows.get(search.relaxation(), index);
                inequalities.add(Objects.requireNonNull(row.side(Side.minimizing(duals[index].signum()))));
                weights.add(duals[index].abs().divide(row.scale().multiply(objective.unit())));
            }
        }
        return new Derivation.Sum(inequalities, weights, scope, false);
    }

    /** The kernel's bound, exactly. The view may hold a tighter one, which only strengthens the sum. */
    private Rational bound(BoundPath.View bounds, int column, Side side) {
        Domain domain = search.domain();
        double first = side == Side.LOWER
                ? search.problem().lower(column)
                : search.problem().upper(column);
        return domain.isInteger(column) && domain.bound(column, side) != first
                ? Objects.requireNonNull(bounds.get(column, side)).exact()
                : presolve.lpBound(column, side);
    }

    private RationalLp create() {
        RationalLp created = new RationalLp(
                objective.searchCosts(search.domain().size()),
                () -> search.relaxation().newSolver().orElseThrow());
        rows.permanent().forEach(row -> created.addRow(row.exact()));
        created.stopWhen(search.effort()::isStopped);
        return created;
    }
}
