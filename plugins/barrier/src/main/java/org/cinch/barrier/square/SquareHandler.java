package org.cinch.barrier.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.lp.LpStatus;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Outer approximation of {@link Square}s. Each is cut off on its own, so that a few tangents of each stand for all
 * their combinations. At a point whose integers are whole, the continuous rest is solved once, and its tangents give
 * the LP that optimum at a stroke (Quesada and Grossmann).
 */
public final class SquareHandler implements ConstraintHandler, Reason {
    /** A node whose violations are too small to cut off is settled by a solution within this share of its bound. */
    private static final double CLOSE_ENOUGH = 1e-7;

    /** Deduced bounds give way by this share, for their rounding errors. */
    private static final double SAFETY = 1e-12;

    private static final double FARTHEST_REACH = 1e7;

    private final Search search;
    private final Domain domain;
    private final List<Epigraph> squares = new ArrayList<>();
    private double[] lastEnforced = {};

    /** The root of the value at which tangents have been placed where a base has no bound. */
    private double outerReach = 1;

    public SquareHandler(Search search) {
        this.search = search;
        domain = search.domain();
    }

    @Override
    public boolean adopt(Constraint constraint) {
        return constraint instanceof Square square && squares.add(new Epigraph(square, search));
    }

    @Override
    public void start() {
        if (squares.isEmpty()) {
            return;
        }
        Agenda agenda = search.agenda();
        Listener waker = (event, index) -> {
            agenda.wake(index);
            return true;
        };
        for (int index = 0; index < squares.size(); index++) {
            Epigraph square = squares.get(index);
            for (int column : search.problem().columns(square.square)) {
                search.events().subscribe(column, EventKind.UPPER_TIGHTENED, waker, index);
                if (column != square.bound) {
                    search.events().subscribe(column, EventKind.LOWER_TIGHTENED, waker, index);
                }
            }
            agenda.wake(index);
            addFirstCuts(square);
        }
    }

    /** These set the scale of the LP's columns, and keep it from running away where the base has no bound. */
    private void addFirstCuts(Epigraph epigraph) {
        Square square = epigraph.square;
        boolean isOffCentre = square.guess() != square.centre();
        if (isOffCentre || domain.isInteger(epigraph.base)) {
            search.relaxation().add(epigraph.cut(square.guess()));
        }
        if (isOffCentre && epigraph.toggle < 0) {
            search.relaxation().add(epigraph.cut(2 * square.centre() - square.guess()));
        } else {
            addOuterCuts(epigraph, search.relaxation()::add);
        }
    }

    private void addOuterCuts(Epigraph square, Consumer<Row> rows) {
        for (Side side : Side.values()) {
            if (Double.isInfinite(domain.bound(square.base, side))) {
                double distance = outerReach / Math.sqrt(square.square.weight());
                rows.accept(square.cut(square.square.centre() - side.sign() * distance));
            }
        }
    }

    @Override
    public boolean check(double[] values) {
        if (holds(values)) {
            return true;
        }
        FixedIntegers.of(search).remember(values);
        return false;
    }

    private boolean holds(double[] values) {
        search.effort().charge(4L * squares.size());
        for (Epigraph square : squares) {
            if (!square.holds(values, search.tolerances())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        double[] values = solution.values();
        search.effort().charge(20L * squares.size());
        for (Epigraph square : squares) {
            Row cut = square.cut(square.touchingPoint(values));
            if (!cut.isSatisfied(values, search.tolerances())) {
                cuts.add(cut);
            }
        }
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        double[] values = candidate.values();
        if (holds(values)) {
            return Enforcement.FEASIBLE;
        }
        boolean hasMoved = !Arrays.equals(values, lastEnforced);
        lastEnforced = values.clone();
        if (candidate.isLpOptimum()) {
            FixedIntegers fixed = FixedIntegers.of(search);
            double[] optimum = fixed.solveOnce(lastEnforced);
            fixed.submitLifted(lastEnforced);
            if (search.relaxation().solution().objective() > search.solutions().cutoff()) {
                return Enforcement.CUTOFF;
            }
            if (optimum != null) {
                cutAt(optimum, candidate);
            }
        }
        if (isLpUnbounded() && outerReach < FARTHEST_REACH) {
            // The points along a ray are so near to the last tangent that cutting them off would take for ever.
            outerReach *= 8;
            squares.forEach(square -> addOuterCuts(square, candidate::separate));
        }
        if (cutAt(values, candidate) && hasMoved) {
            return candidate.isLpOptimum() ? Enforcement.SEPARATED : Enforcement.SOLVE_LP;
        }
        if (candidate.isLpOptimum() && isSettled(lastEnforced)) {
            return Enforcement.CUTOFF;
        }
        for (Epigraph square : squares) {
            if (!square.holds(values, search.tolerances())) {
                Arrays.stream(search.problem().columns(square.square)).forEach(candidate::suggest);
            }
        }
        return candidate.isLpOptimum() ? Enforcement.INFEASIBLE : Enforcement.SOLVE_LP;
    }

    private boolean isLpUnbounded() {
        return search.relaxation().isAvailable()
                && search.relaxation().solution().status() == LpStatus.UNBOUNDED;
    }

    /** Adds the cuts that touch at a point and cut off the candidate. Returns whether there are any. */
    private boolean cutAt(double[] point, Candidate candidate) {
        boolean separated = false;
        search.effort().charge(20L * squares.size());
        for (Epigraph square : squares) {
            Row cut = square.cut(square.touchingPoint(point));
            if (!cut.isSatisfied(candidate.values(), search.tolerances())) {
                candidate.separate(cut);
                separated = true;
            }
        }
        return separated;
    }

    private boolean isSettled(double[] values) {
        double bound = search.relaxation().solution().objective();
        double enough = bound + CLOSE_ENOUGH * Math.abs(bound);
        for (Epigraph square : squares) {
            enough += square.price(search)
                    * square.square.precision()
                    * search.tolerances().feasibility();
        }
        if (search.solutions().cutoff() > enough) {
            FixedIntegers.of(search).submitInner(values);
        }
        return search.solutions().cutoff() <= enough;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int index = woken.next();
            search.effort().charge(10);
            propagate(squares.get(index), index);
        }
    }

    /** Tags are twice the index, plus one for a deduction from the switch. */
    private void propagate(Epigraph epigraph, int index) {
        Square square = epigraph.square;
        if (epigraph.isOff()) {
            domain.tighten(epigraph.base, Side.LOWER, 0, this, 2 * index + 1);
            domain.tighten(epigraph.base, Side.UPPER, 0, this, 2 * index + 1);
        }
        double nearest = Math.min(Math.max(square.centre(), domain.lower(epigraph.base)), domain.upper(epigraph.base));
        boolean isFixed = domain.isFixed(epigraph.base);
        tighten(epigraph.bound, Side.LOWER, square.at(nearest) * (isFixed ? 1 : 1 - SAFETY), isFixed, index);
        double most =
                Math.max(0, domain.upper(epigraph.bound)) + search.tolerances().feasibility();
        double reach = Math.sqrt(most / square.weight()) * (1 + SAFETY) + SAFETY * Math.abs(square.centre());
        tighten(epigraph.base, Side.LOWER, square.centre() - reach, false, index);
        tighten(epigraph.base, Side.UPPER, square.centre() + reach, false, index);
    }

    private void tighten(int column, Side side, double value, boolean isFinal, int index) {
        boolean crosses = side.sign() * (value - domain.bound(column, side.opposite())) > 0;
        double step = side.sign() * (value - domain.bound(column, side));
        if (Math.abs(value) < Tolerances.INFINITE_BOUND
                && (isFinal || crosses || step > domain.leastStep(column, side))) {
            domain.tighten(column, side, value, this, 2 * index);
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        Epigraph square = squares.get(tag / 2);
        if (tag % 2 == 1) {
            explanation.add(square.toggle, square.offSide());
        } else if (explanation.variable() == square.base) {
            explanation.add(square.bound, Side.UPPER);
        } else if (explanation.bound(square.base, Side.LOWER) > square.square.centre()) {
            explanation.add(square.base, Side.LOWER);
        } else if (explanation.bound(square.base, Side.UPPER) < square.square.centre()) {
            explanation.add(square.base, Side.UPPER);
        }
    }
}
