package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.mip.decision.ValueChoice;
import org.cinch.mip.decision.VariableChoice;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Follows the model's {@link SearchOrder}. */
final class ModelOrder {
    static final int NONE = -1;

    /** Holes are looked for only among this many values. */
    private static final int MOST_VALUES_SCANNED = 10_000;

    private final Search search;
    private final Domain domain;
    private final DecisionGuide guide;

    /** The columns of all steps, one after the other, and for each its step and where that ends. */
    private final IntArrayList columns = new IntArrayList();

    private final List<SearchOrder.Step> stepAt = new ArrayList<>();
    private final IntArrayList endAt = new IntArrayList();

    /** All before this position are fixed. */
    private final Reversibles.Ints firstOpen;

    /** By column, the conflicts that it has been part of, if a step asks for that. */
    private final int[] conflictCounts;

    /** The upper half of an equation whose lower half was the last decision. */
    private @Nullable BoundChange secondHalf;

    ModelOrder(Search search, DecisionGuide guide) {
        this.search = search;
        this.guide = guide;
        domain = search.domain();
        firstOpen = search.reversibles().ints(1);
        boolean countsConflicts = false;
        for (SearchOrder order : ordersOf(search.problem())) {
            for (SearchOrder.Step step : order.steps()) {
                int end = columns.size() + step.variables().size();
                for (Variable variable : step.variables()) {
                    columns.add(search.problem().column(variable));
                    stepAt.add(step);
                    endAt.add(end);
                }
                countsConflicts |= step.variableChoice() == VariableChoice.DOM_W_DEG;
            }
        }
        conflictCounts = new int[countsConflicts ? domain.size() : 0];
    }

    private static List<SearchOrder> ordersOf(Problem problem) {
        List<SearchOrder> orders = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof SearchOrder order) {
                orders.add(order);
            }
        }
        return orders;
    }

    static boolean isStrict(Problem problem) {
        return ordersOf(problem).stream().anyMatch(SearchOrder::strict);
    }

    /** The columns that a problem's orders name, each once. */
    static int[] columnsOf(Problem problem) {
        return ordersOf(problem).stream()
                .flatMapToInt(order -> Arrays.stream(problem.columns(order)))
                .distinct()
                .toArray();
    }

    /** Hears of the bounds of a conflict. */
    void count(List<BoundChange> bounds) {
        for (int index = 0; conflictCounts.length > 0 && index < bounds.size(); index++) {
            conflictCounts[bounds.get(index).variable()]++;
        }
    }

    /** Hears that decisions have been undone. */
    void backtracked() {
        secondHalf = null;
    }

    /** The next decision; null if all of the order's variables are fixed. */
    @Nullable
    BoundChange decision() {
        BoundChange half = secondHalf;
        secondHalf = null;
        if (half != null && domain.lower(half.variable()) == half.value() && !half.holdsIn(domain)) {
            return half;
        }
        int variable = variable();
        return variable == NONE
                ? null
                : decision(variable, stepAt.get(firstOpen.get(0)).valueChoice());
    }

    /** The next variable, or {@link #NONE}. */
    int variable() {
        int first = firstOpen.get(0);
        while (first < columns.size() && domain.isFixed(columns.get(first))) {
            first++;
        }
        if (first > firstOpen.get(0)) {
            firstOpen.set(0, first);
        }
        if (first == columns.size()) {
            return NONE;
        }
        VariableChoice choice = stepAt.get(first).variableChoice();
        int end = choice == VariableChoice.INPUT_ORDER ? first + 1 : endAt.get(first);
        int best = columns.get(first);
        double least = Double.POSITIVE_INFINITY;
        for (int position = first; position < end; position++) {
            int variable = columns.get(position);
            double key = domain.isFixed(variable) ? Double.POSITIVE_INFINITY : key(variable, choice);
            if (key < least) {
                least = key;
                best = variable;
            }
        }
        search.effort().charge(4L * (end - first));
        return best;
    }

    /** The least comes first. */
    private double key(int variable, VariableChoice choice) {
        return switch (choice) {
            case INPUT_ORDER -> 0;
            case FIRST_FAIL -> guide.valueCount(domain, variable);
            case ANTI_FIRST_FAIL -> -guide.valueCount(domain, variable);
            case SMALLEST -> domain.lower(variable);
            case LARGEST -> -domain.upper(variable);
            case OCCURRENCE -> -locks(variable);
            case MOST_CONSTRAINED -> guide.valueCount(domain, variable) + 1.0 / (1 + locks(variable));
            case MAX_REGRET ->
                Double.isFinite(domain.lower(variable)) ? domain.lower(variable) - valueAt(variable, 1) : 0;
            case DOM_W_DEG -> guide.valueCount(domain, variable) / (1.0 + conflictCounts[variable]);
            case RANDOM -> search.random().nextDouble();
        };
    }

    private int locks(int variable) {
        Locks locks = search.locks();
        return locks.down(variable) + locks.up(variable);
    }

    private BoundChange decision(int variable, ValueChoice choice) {
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        boolean hasItsEnd = choice == ValueChoice.MIN
                ? Double.isFinite(lower)
                : choice == ValueChoice.MAX && Double.isFinite(upper);
        if (Double.isInfinite(upper - lower) && !hasItsEnd) {
            return Phases.bounding(domain, variable);
        }
        double middle = lower + Math.floor(0.5 * (upper - lower));
        return switch (choice) {
            case MIN -> new BoundChange(variable, Side.UPPER, lower);
            case MAX -> new BoundChange(variable, Side.LOWER, upper);
            case SPLIT -> new BoundChange(variable, Side.UPPER, middle);
            case REVERSE_SPLIT -> new BoundChange(variable, Side.LOWER, middle + 1);
            case EXCLUDE_MIN -> new BoundChange(variable, Side.LOWER, lower + 1);
            case EXCLUDE_MAX -> new BoundChange(variable, Side.UPPER, upper - 1);
            case MIDDLE -> equation(variable, nearest(variable, middle));
            case MEDIAN ->
                equation(variable, valueAt(variable, Math.floor(0.5 * (guide.valueCount(domain, variable) - 1))));
            case RANDOM ->
                equation(
                        variable,
                        valueAt(
                                variable,
                                Math.floor(search.random().nextDouble() * guide.valueCount(domain, variable))));
        };
    }

    /** Decides on a value by its literal, or else by two bounds in a row. */
    private BoundChange equation(int variable, double value) {
        int literal = guide.valueLiteral(variable, value);
        if (literal >= 0 && !domain.isFixed(Literals.variable(literal))) {
            return new BoundChange(
                    Literals.variable(literal), Literals.side(literal), Literals.isPositive(literal) ? 1 : 0);
        }
        BoundChange atMost = new BoundChange(variable, Side.UPPER, value);
        if (value == domain.lower(variable)) {
            return atMost;
        }
        secondHalf = atMost;
        return new BoundChange(variable, Side.LOWER, value);
    }

    /** The value that has so many of the variable's values below it. */
    private double valueAt(int variable, double rank) {
        double value = domain.lower(variable);
        if (domain.upper(variable) - value > MOST_VALUES_SCANNED) {
            return value + rank;
        }
        for (double left = rank;
                left > 0 && value < domain.upper(variable);
                left -= guide.isHole(domain, variable, value) ? 0 : 1) {
            value++;
        }
        return value;
    }

    /** Of two values that are as near, it is the lower. */
    private double nearest(int variable, double middle) {
        double mean = 0.5 * (domain.lower(variable) + domain.upper(variable));
        double below = middle;
        double above = middle + 1;
        while (below > domain.lower(variable) && guide.isHole(domain, variable, below)) {
            below--;
        }
        while (above < domain.upper(variable) && guide.isHole(domain, variable, above)) {
            above++;
        }
        return mean - below <= above - mean ? below : above;
    }
}
