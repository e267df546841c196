package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.lp.LpStatus;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Pricing;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.tree.ActivePath;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Column generation at the current node. Generated columns exist only in the LP, after the problem's own, so the domain
 * and the other plugins never see the problem grow. A column that a node's restrictions exclude is bounded by zero.
 */
final class PriceLoop implements NodeLp, Pricing {
    /** Above the LP solver's own tolerance, so that a column that is added does enter the basis. */
    private static final double LEAST_IMPROVEMENT = 1e-6;

    private final Problem problem;
    private final Tolerances tolerances;
    private final ActivePath path;
    private final LazyRelaxation relaxation;
    private final SolutionStore solutions;
    private final SolveMonitor monitor;
    private final List<ActivePlugin<Pricer>> pricers;
    private final double sign;
    private final Map<ModifiableRow, Integer> positions = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<Column> known = new HashSet<>();
    private final BitSet integers = new BitSet();
    private double[] duals = {};
    private boolean farkas;

    /** Makes the modifiable rows permanent rows of the LP, which must not have been built yet. */
    PriceLoop(
            Problem problem,
            Tolerances tolerances,
            ActivePath path,
            LazyRelaxation relaxation,
            SolutionStore solutions,
            SolveMonitor monitor,
            List<ActivePlugin<Pricer>> pricers) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.path = path;
        this.relaxation = relaxation;
        this.solutions = solutions;
        this.monitor = monitor;
        this.pricers = pricers;
        this.sign = problem.generatedCostFactor() < 0 ? -1 : 1;
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof ModifiableRow row && !positions.containsKey(row)) {
                positions.put(row, relaxation.addPermanent(problem.row(row.initial())));
            }
        }
    }

    /** Applies the restrictions of a node that has just been entered. */
    @Override
    public void beginNode() {
        for (int index = 0; index < columns.size(); index++) {
            double upper = isAllowed(columns.get(index)) ? Double.POSITIVE_INFINITY : 0;
            relaxation.lp().solver().setBounds(problem.columnCount() + index, 0, upper);
        }
    }

    /** Solves the node's LP over all columns, generated or not, or far enough to know that more would not matter. */
    @Override
    public @Nullable BoundingStatus solve(double cutoff) {
        LpSolution solution = relaxation.lp().resolveNode(Double.POSITIVE_INFINITY);
        while (isWorthPricing(solution) && priceOnce(solution)) {
            solution = relaxation.lp().resolveNode(Double.POSITIVE_INFINITY);
        }
        if (path.current().bound() > solutions.cutoff()) {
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
        Map<Column, Double> values = new LinkedHashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            double value = relaxation.lp().generatedValue(index);
            boolean whole = integers.get(index) && tolerances.isIntegral(value);
            if ((whole ? Math.rint(value) : value) > Tolerances.EPSILON) {
                values.put(columns.get(index), whole ? Math.rint(value) : value);
            }
        }
        return values;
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

    private boolean isWorthPricing(LpSolution solution) {
        double bound = path.current().bound();
        if (bound > solutions.cutoff()) {
            return false;
        }
        return solution.status() == LpStatus.INFEASIBLE
                || (solution.status() == LpStatus.OPTIMAL
                        && problem.generatedCostFactor() != 0
                        && solution.objective() > bound + solutions.grid().noise(solution.objective()));
    }

    private boolean priceOnce(LpSolution solution) {
        farkas = solution.status() == LpStatus.INFEASIBLE;
        duals = new double[relaxation.lp().rows().size()];
        if (farkas) {
            relaxation.lp().solver().farkasRay(duals);
            double largest = Arrays.stream(duals).map(Math::abs).max().orElse(1);
            Arrays.setAll(duals, row -> duals[row] / largest);
        } else {
            Arrays.setAll(duals, solution::dual);
        }
        int before = columns.size();
        for (ActivePlugin<Pricer> pricer : pricers) {
            if (columns.size() == before && !monitor.isStopped()) {
                pricer.enter().price(this);
                pricer.leave();
            }
        }
        return columns.size() > before;
    }

    @Override
    public boolean isFarkas() {
        return farkas;
    }

    @Override
    public double dual(ModifiableRow row) {
        return sign * duals[position(row)];
    }

    @Override
    public double objective() {
        return sign * relaxation.lp().solution().objective();
    }

    @Override
    public List<Predicate<Column>> restrictions() {
        return Collections.unmodifiableList(path.restrictions());
    }

    @Override
    public boolean add(Column column) {
        IntDoubleHashMap entries = new IntDoubleHashMap();
        column.coefficients().forEach((row, coefficient) -> entries.put(position(row), coefficient));
        int[] rows = entries.keySet().toSortedArray();
        double[] coefficients = Arrays.stream(rows).mapToDouble(entries::get).toArray();
        double cost = problem.generatedCostFactor() * column.cost();
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("a column has the cost " + column.cost());
        }
        double reducedCost =
                (farkas ? 0 : cost) - Row.of(0, rows, coefficients, 0).activity(duals);
        if (reducedCost > -LEAST_IMPROVEMENT) {
            return false;
        }
        if (!isAllowed(column)) {
            throw new IllegalArgumentException("the column " + column + " breaks a restriction of this node");
        }
        if (!known.add(column)) {
            return false;
        }
        integers.set(columns.size(), column.isInteger());
        columns.add(column);
        monitor.current().countCut();
        relaxation.lp().addGeneratedColumn(cost, rows, coefficients);
        return true;
    }

    @Override
    public void proveBound(double bound) {
        if (problem.generatedCostFactor() != 0 && !Double.isNaN(bound)) {
            path.current().raiseBound(sign * bound);
        }
    }

    private boolean isAllowed(Column column) {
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

    private int position(ModifiableRow row) {
        Integer position = positions.get(row);
        if (position == null) {
            throw new IllegalArgumentException(
                    "the row " + row + " has not been added to the model, or belongs to another model");
        }
        return position;
    }
}
