package org.cinch.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.lp.LpStatus;
import org.cinch.model.Column;
import org.cinch.model.ModifiableRow;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Pricing;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.tree.ActivePath;

/** Solves the LP with its current bounds over all columns, generated or not, by asking the pricers. */
final class ColumnGeneration implements Pricing {
    /** Above the LP solver's own tolerance, so that a column that is added does enter the basis. */
    private static final double LEAST_IMPROVEMENT = 1e-6;

    private static final double MOST_SMOOTHING = 0.99;

    private final Problem problem;
    private final ActivePath path;
    private final LazyRelaxation relaxation;
    private final GeneratedColumns columns;
    private final SolutionStore solutions;
    private final SolveMonitor monitor;
    private final List<ActivePlugin<Pricer>> pricers;
    private final double sign;
    private double bound;
    private BitSet fullRows = new BitSet();
    private long rounds;

    // The current round: the LP's duals, those that the pricer sees, and what it has made of them.
    private boolean farkas;
    private DualSmoothing.Duals actual = new DualSmoothing.Duals(new double[0], 0);
    private DualSmoothing.Duals shown = actual;
    private double proved;
    private boolean improvesLp;

    ColumnGeneration(
            Problem problem,
            ActivePath path,
            LazyRelaxation relaxation,
            GeneratedColumns columns,
            SolutionStore solutions,
            SolveMonitor monitor,
            List<ActivePlugin<Pricer>> pricers) {
        this.problem = problem;
        this.path = path;
        this.relaxation = relaxation;
        this.columns = columns;
        this.solutions = solutions;
        this.monitor = monitor;
        this.pricers = pricers;
        sign = problem.generatedCostFactor() < 0 ? -1 : 1;
    }

    /**
     * Prices to the end, or far enough to know that more columns would not matter.
     *
     * @param knownBound a bound on the objective that is proved already
     * @param full the rows that a dive has filled up to their upper sides
     */
    LpSolution run(double knownBound, BitSet full) {
        bound = knownBound;
        fullRows = full;
        DualSmoothing smoothing = new DualSmoothing();
        LpSolution solution = relaxation.lp().resolveNode(Double.POSITIVE_INFINITY);
        while (isWorthPricing(solution.status(), solution.objective()) && priceOnce(solution, smoothing)) {
            solution = relaxation.lp().resolveNode(Double.POSITIVE_INFINITY);
        }
        return solution;
    }

    /** The best bound that was known to the last run, or that the pricers have proved in it. */
    double bound() {
        return bound;
    }

    /** How often pricers have been called. Their own work need not be counted, so this stands for it. */
    long rounds() {
        return rounds;
    }

    boolean isAllowed(Column column) {
        for (Predicate<Column> restriction : path.restrictions()) {
            try {
                if (!restriction.test(column)) {
                    return false;
                }
            } catch (RuntimeException thrown) {
                throw Fault.ofPart("a restriction", restriction, thrown);
            }
        }
        return true;
    }

    private boolean isWorthPricing(LpStatus status, double objective) {
        if (bound > solutions.cutoff()) {
            return false;
        }
        return status == LpStatus.INFEASIBLE
                || (status == LpStatus.OPTIMAL
                        && problem.generatedCostFactor() != 0
                        && objective > bound + solutions.grid().noise(objective));
    }

    /** Returns whether the LP has gained columns. */
    private boolean priceOnce(LpSolution solution, DualSmoothing smoothing) {
        LpStatus status = solution.status();
        farkas = status == LpStatus.INFEASIBLE;
        double[] duals = new double[relaxation.lp().rows().size()];
        if (farkas) {
            relaxation.lp().solver().farkasRay(duals);
            double largest = Arrays.stream(duals).map(Math::abs).max().orElse(1);
            Arrays.setAll(duals, row -> duals[row] / largest);
        } else {
            Arrays.setAll(duals, solution::dual);
        }
        if (!fullRows.isEmpty()) {
            // The dual of a full row can fall at no loss, and the pricers then make only columns that still fit.
            double deterrent = -1 - Arrays.stream(duals).map(Math::abs).sum();
            fullRows.stream().forEach(row -> duals[row] = deterrent);
        }
        actual = new DualSmoothing.Duals(duals, solution.objective());
        improvesLp = false;
        for (ActivePlugin<Pricer> pricer : pricers) {
            double weight = 1;
            for (int misses = 0; weight > 0 && !improvesLp && !monitor.isStopped(); misses++) {
                weight = ask(pricer, smoothing, misses);
                if (!improvesLp && !isWorthPricing(status, actual.objective())) {
                    return false;
                }
            }
        }
        return improvesLp;
    }

    /** Returns the weight that the centre has had. */
    private double ask(ActivePlugin<Pricer> pricer, DualSmoothing smoothing, int misses) {
        double wanted = pricer.enter().smoothing();
        if (!(wanted >= 0 && wanted <= MOST_SMOOTHING)) {
            throw new IllegalArgumentException("its smoothing must be from 0 to " + MOST_SMOOTHING + ", not " + wanted);
        }
        double weight = farkas ? 0 : smoothing.weight(wanted, misses);
        shown = smoothing.mean(actual, weight);
        proved = Double.NEGATIVE_INFINITY;
        pricer.plugin().price(this);
        pricer.leave();
        rounds++;
        if (!farkas) {
            smoothing.record(shown, proved);
        }
        return weight;
    }

    @Override
    public boolean isFarkas() {
        return farkas;
    }

    @Override
    public double dual(ModifiableRow row) {
        return sign * shown.values()[columns.position(row)];
    }

    @Override
    public double objective() {
        return sign * shown.objective();
    }

    @Override
    public List<Predicate<Column>> restrictions() {
        return Collections.unmodifiableList(path.restrictions());
    }

    @Override
    public boolean add(Column column) {
        GeneratedColumns.Entry entry = columns.entryOf(column);
        if (!improves(entry, actual)) {
            return improves(entry, shown);
        }
        if (!isAllowed(column)) {
            throw new IllegalArgumentException("the column " + column + " breaks a restriction of this node");
        }
        if (!columns.add(entry)) {
            return false;
        }
        monitor.current().countCut();
        improvesLp = true;
        return true;
    }

    @Override
    public void proveBound(double newBound) {
        if (problem.generatedCostFactor() != 0 && !Double.isNaN(newBound)) {
            proved = Math.max(proved, sign * newBound);
            bound = Math.max(bound, proved);
        }
    }

    private boolean improves(GeneratedColumns.Entry entry, DualSmoothing.Duals duals) {
        return (farkas ? 0 : entry.cost()) - entry.coefficients().activity(duals.values()) <= -LEAST_IMPROVEMENT;
    }
}
