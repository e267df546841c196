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
import org.cinch.fault.Fault;
import org.cinch.lp.LpStatus;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Pricing;
import org.cinch.search.LpSolution;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/**
 * Column generation at the current node. Generated columns exist only in the LP, after the problem's own, so the domain
 * and the other plugins never see the problem grow. A column that a node's restrictions exclude is bounded by zero.
 */
final class PriceLoop implements Pricing {
    /** Above the LP solver's own tolerance, so that a column that is added does enter the basis. */
    private static final double LEAST_IMPROVEMENT = 1e-6;

    private final SearchState state;
    private final double sign;
    private final Map<ModifiableRow, Integer> positions = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<Column> known = new HashSet<>();
    private final BitSet integers = new BitSet();
    private double[] duals = {};
    private boolean farkas;

    /** Makes the modifiable rows permanent rows of the LP, which must not have been built yet. */
    PriceLoop(SearchState state) {
        this.state = state;
        this.sign = state.problem.generatedCostFactor() < 0 ? -1 : 1;
        for (Constraint constraint : state.problem.constraints()) {
            if (constraint instanceof ModifiableRow row && !positions.containsKey(row)) {
                positions.put(row, state.relaxation.addPermanent(state.problem.row(row.initial())));
            }
        }
    }

    /** Applies the restrictions of a node that has just been entered. */
    void beginNode() {
        for (int index = 0; index < columns.size(); index++) {
            double upper = isAllowed(columns.get(index)) ? Double.POSITIVE_INFINITY : 0;
            state.lp().solver().setBounds(state.problem.columnCount() + index, 0, upper);
        }
    }

    /** Solves the node's LP over all columns, generated or not, or far enough to know that more would not matter. */
    LpSolution solve() {
        LpSolution solution = state.lp().resolveNode(Double.POSITIVE_INFINITY);
        while (isWorthPricing(solution) && priceOnce(solution)) {
            solution = state.lp().resolveNode(Double.POSITIVE_INFINITY);
        }
        return solution;
    }

    /** The generated columns that are not zero in the node's LP solution. */
    Map<Column, Double> values() {
        Map<Column, Double> values = new LinkedHashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            double value = state.lp().generatedValue(index);
            boolean whole = integers.get(index) && state.tolerances.isIntegral(value);
            if ((whole ? Math.rint(value) : value) > Tolerances.EPSILON) {
                values.put(columns.get(index), whole ? Math.rint(value) : value);
            }
        }
        return values;
    }

    /** Has a pricer branch if an integer column is fractional, and returns whether one is. */
    boolean branchIfFractional(Map<Column, Double> values, Brancher brancher) {
        if (values.entrySet().stream()
                .noneMatch(
                        column -> column.getKey().isInteger() && column.getValue() != Math.rint(column.getValue()))) {
            return false;
        }
        for (Active<Pricer> pricer : state.roster.pricers) {
            state.ledger.enter(pricer.account());
            pricer.plugin().branch(values, brancher);
            state.ledger.leave();
            if (brancher.hasChildren()) {
                return true;
            }
        }
        throw new IllegalStateException("an integer column is fractional, and no pricer has branched");
    }

    private boolean isWorthPricing(LpSolution solution) {
        double bound = state.path.current().bound();
        if (bound > state.solutions.cutoff()) {
            return false;
        }
        return solution.status() == LpStatus.INFEASIBLE
                || (solution.status() == LpStatus.OPTIMAL
                        && state.problem.generatedCostFactor() != 0
                        && solution.objective() > bound + state.solutions.grid().noise(solution.objective()));
    }

    private boolean priceOnce(LpSolution solution) {
        farkas = solution.status() == LpStatus.INFEASIBLE;
        duals = new double[state.lp().rows().size()];
        if (farkas) {
            state.lp().solver().farkasRay(duals);
            double largest = Arrays.stream(duals).map(Math::abs).max().orElse(1);
            Arrays.setAll(duals, row -> duals[row] / largest);
        } else {
            Arrays.setAll(duals, solution::dual);
        }
        int before = columns.size();
        for (Active<Pricer> pricer : state.roster.pricers) {
            if (columns.size() == before && !state.ledger.isStopped()) {
                state.ledger.enter(pricer.account());
                pricer.plugin().price(this);
                state.ledger.leave();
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
        return sign * state.lp().solution().objective();
    }

    @Override
    public List<Predicate<Column>> restrictions() {
        return Collections.unmodifiableList(state.path.restrictions());
    }

    @Override
    public boolean add(Column column) {
        IntDoubleHashMap entries = new IntDoubleHashMap();
        column.coefficients().forEach((row, coefficient) -> entries.put(position(row), coefficient));
        int[] rows = entries.keySet().toSortedArray();
        double[] coefficients = Arrays.stream(rows).mapToDouble(entries::get).toArray();
        double cost = state.problem.generatedCostFactor() * column.cost();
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
        state.ledger.current().countCut();
        state.lp().addGeneratedColumn(cost, rows, coefficients);
        return true;
    }

    @Override
    public void proveBound(double bound) {
        if (state.problem.generatedCostFactor() != 0 && !Double.isNaN(bound)) {
            state.path.current().raiseBound(sign * bound);
        }
    }

    private boolean isAllowed(Column column) {
        for (Predicate<Column> restriction : state.path.restrictions()) {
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
