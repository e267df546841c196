package org.cinch.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
import org.cinch.model.Column;
import org.cinch.plugin.Pricer;
import org.cinch.search.LpSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.tree.ActivePath;
import org.jspecify.annotations.Nullable;

/**
 * The LP of a node in branch-and-price. Generated columns exist only in the LP, so the domain and the other plugins
 * never see the problem grow. A column that a node's restrictions exclude is bounded by zero.
 */
final class PriceLoop implements NodeLp {
    private final int ownColumns;
    private final ActivePath path;
    private final LazyRelaxation relaxation;
    private final SolutionStore solutions;
    private final SolveMonitor monitor;
    private final List<ActivePlugin<Pricer>> pricers;
    private final GeneratedColumns columns;
    private final ColumnGeneration generation;
    private final ColumnHeuristics heuristics;
    private boolean isFirstLp;

    /** The LP must not have been built yet. */
    PriceLoop(
            Session session,
            TrailedDomain domain,
            ActivePath path,
            LazyRelaxation relaxation,
            SolutionStore solutions,
            List<ActivePlugin<Pricer>> pricers) {
        this.path = path;
        this.relaxation = relaxation;
        this.solutions = solutions;
        this.pricers = pricers;
        ownColumns = domain.size();
        monitor = session.monitor();
        columns = new GeneratedColumns(domain.problem(), domain.tolerances(), relaxation);
        generation = new ColumnGeneration(domain.problem(), path, relaxation, columns, solutions, monitor, pricers);
        ColumnDive dive = new ColumnDive(domain, relaxation, columns, generation, solutions, monitor);
        heuristics = new ColumnHeuristics(session, dive, columns, generation, solutions);
    }

    /** Applies the restrictions of a node that has just been entered. */
    @Override
    public void beginNode() {
        isFirstLp = true;
        for (int index = 0; index < columns.entries().size(); index++) {
            boolean allowed = generation.isAllowed(columns.entries().get(index).column());
            relaxation.lp().solver().setBounds(ownColumns + index, 0, allowed ? Double.POSITIVE_INFINITY : 0);
        }
    }

    @Override
    public @Nullable BoundingStatus solve(double cutoff) {
        LpSolution solution = price();
        if (isFirstLp && solution.status() == LpStatus.OPTIMAL && !monitor.isStopped()) {
            isFirstLp = false;
            path.current().raiseBound(solution.objective());
            if (!isPruned() && heuristics.run(path.current().bound()) && !isPruned()) {
                solution = price();
            }
        }
        if (isPruned()) {
            return BoundingStatus.PRUNED;
        }
        // An LP whose pricing was cut short is no bound, and with unknown columns nothing but the LP is one.
        if (monitor.isStopped()) {
            return BoundingStatus.STOPPED;
        }
        return solution.status() == LpStatus.FAILED ? BoundingStatus.UNDECIDED : null;
    }

    @Override
    public Map<Column, Double> generatedValues() {
        return columns.nonzero(relaxation.lp()::generatedValue);
    }

    @Override
    public boolean branchIfFractional(Map<Column, Double> values, Brancher brancher) {
        if (values.entrySet().stream()
                .noneMatch(
                        column -> column.getKey().isInteger() && column.getValue() != Math.rint(column.getValue()))) {
            return false;
        }
        for (ActivePlugin<Pricer> pricer : pricers) {
            pricer.enter().branch(values, brancher);
            pricer.leave();
            if (brancher.hasChildren()) {
                return true;
            }
        }
        throw new IllegalStateException("an integer column is fractional, and no pricer has branched");
    }

    private LpSolution price() {
        LpSolution solution = generation.run(path.current().bound(), new BitSet());
        path.current().raiseBound(generation.bound());
        return solution;
    }

    private boolean isPruned() {
        return path.current().bound() > solutions.cutoff();
    }
}
