package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.state.Side;

/**
 * A maximum, or with all signs changed a minimum. That the result is at least each operand takes only rows. That it is
 * at most one of them takes a binary for each.
 */
final class Extremum implements GraphConstraint {
    /** Up to this many operands, a big M comes from their differences, in which shared variables cancel. */
    private static final int MOST_COMPARED = 16;

    private final FunctionRows formulation;
    private final Variable result;
    private final double sign;

    /** The result and the operands, times the sign. */
    private final LinearExpression largest;

    private final List<LinearExpression> operands;

    Extremum(FunctionRows formulation, Variable result, List<LinearExpression> given, double sign) {
        this.formulation = formulation;
        this.result = result;
        this.sign = sign;
        largest = LinearExpression.term(sign, result);
        operands = given.stream().map(operand -> operand.times(sign)).toList();
    }

    @Override
    public Variable result() {
        return result;
    }

    @Override
    public List<LinearExpression> operands() {
        return operands;
    }

    /** The largest is also at least the mean, which keeps an absolute value from being negative. */
    @Override
    public Range range() {
        Range range = rangeOfLargest();
        double mean = formulation
                        .range(LinearExpression.sum(operands, operand -> operand))
                        .lower()
                / operands.size();
        return new Range(Math.max(range.lower(), mean), range.upper()).times(sign);
    }

    @Override
    public boolean isIntegral() {
        return operands.stream().allMatch(formulation::isIntegral);
    }

    @Override
    public double value(Assignment values, Side end) {
        return sign * best(operands, values).value(values) + 0.0;
    }

    @Override
    public void formulate(Set<Side> sides) {
        Range range = rangeOfLargest();
        LinearExpression surest = Collections.max(
                operands,
                Comparator.comparingDouble(operand -> formulation.range(operand).lower()));
        List<LinearExpression> rivals = new ArrayList<>(List.of(surest));
        operands.stream()
                .distinct()
                .filter(operand ->
                        !operand.equals(surest) && formulation.range(operand).upper() > range.lower())
                .forEach(rivals::add);
        Side convex = sign > 0 ? Side.LOWER : Side.UPPER;
        if (sides.contains(convex)) {
            rivals.forEach(operand -> formulation.sum(largest.minus(operand)).bound(Side.LOWER, 0));
        }
        if (sides.contains(convex.opposite())) {
            if (rivals.size() == 1) {
                formulation.sum(largest.minus(surest)).bound(Side.UPPER, 0);
            } else {
                choose(rivals, range);
                boundByExcesses(rivals, range.lower());
            }
        }
    }

    /** The result is at most the chosen operand, and so at most that operand's upper bound. */
    private void choose(List<LinearExpression> rivals, Range range) {
        FunctionRows.Sum choices = formulation.sum();
        FunctionRows.Sum ceiling = formulation.sum(largest);
        boolean hasCeiling = true;
        for (int index = 0; index < rivals.size(); index++) {
            LinearExpression operand = rivals.get(index);
            int chosen = formulation.addColumn(
                    result.name() + "_is" + index,
                    1,
                    true,
                    values -> best(rivals, values).equals(operand) ? 1 : 0);
            choices.plus(1, chosen);
            LinearExpression excess = largest.minus(operand);
            double most = mostExcess(operand, rivals);
            if (most <= FunctionRows.LARGEST_BIG_M) {
                formulation.sum(excess).plus(most, chosen).bound(Side.UPPER, most);
            } else {
                int above = formulation.addColumn(
                        result.name() + "_above" + index, most, false, values -> Math.max(0, excess.value(values)));
                formulation.sum(excess).plus(-1, above).bound(Side.UPPER, 0);
                formulation.zeroIf(chosen, true, above);
            }
            double below = range.upper() - formulation.range(operand).upper();
            hasCeiling &= below <= FunctionRows.LARGEST_BIG_M;
            ceiling.plus(below, chosen);
        }
        choices.between(1, 1);
        if (hasCeiling && Double.isFinite(range.upper())) {
            ceiling.bound(Side.UPPER, range.upper());
        }
    }

    /** The result rises no more than all operands together. For binaries, this row completes the convex hull. */
    private void boundByExcesses(List<LinearExpression> rivals, double least) {
        LinearExpression.Builder rest = LinearExpression.builder().add(1, largest);
        for (LinearExpression operand : rivals) {
            double lower = formulation.range(operand).lower();
            if (Math.abs(lower) > FunctionRows.LARGEST_BIG_M) {
                return;
            }
            rest.add(-1, operand).add(lower);
        }
        formulation.sum(rest.build()).bound(Side.UPPER, least);
    }

    private double mostExcess(LinearExpression operand, List<LinearExpression> rivals) {
        double most = formulation.range(largest.minus(operand)).upper();
        if (rivals.size() <= MOST_COMPARED) {
            most = Math.min(
                    most,
                    rivals.stream()
                            .mapToDouble(other ->
                                    formulation.range(other.minus(operand)).upper())
                            .max()
                            .orElseThrow());
        }
        return Math.max(0, most);
    }

    private Range rangeOfLargest() {
        return operands.stream()
                .map(formulation::range)
                .reduce((first, second) ->
                        new Range(Math.max(first.lower(), second.lower()), Math.max(first.upper(), second.upper())))
                .orElseThrow();
    }

    private static LinearExpression best(List<LinearExpression> among, Assignment values) {
        return Collections.max(among, Comparator.comparingDouble(operand -> operand.value(values)));
    }
}
