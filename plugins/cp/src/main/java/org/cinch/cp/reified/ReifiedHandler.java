package org.cinch.cp.reified;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Reified;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/** Handles {@link Reified} and {@link NotEqual}, each as up to four of {@link HalfReifiedSum}. */
final class ReifiedHandler implements ConstraintHandler {
    /** Up to so many big-M rows are in the LP from the start. Of more, only the violated ones join it. */
    private static final int MOST_INITIAL_ROWS = 2000;

    private final Search search;
    private final Domain domain;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<HalfReifiedSum> inequalities = new ArrayList<>();

    /** The inequalities that have LP rows, as they have no alternative. */
    private final List<HalfReifiedSum> convex = new ArrayList<>();

    private @Nullable ReifiedPropagator propagator;

    ReifiedHandler(Search search) {
        this.search = search;
        domain = search.domain();
    }

    @Override
    public boolean adopt(Constraint constraint) {
        Problem problem = search.problem();
        if (constraint instanceof Reified reified) {
            Row row = problem.row(reified.condition());
            int literal = Literals.of(problem.column(reified.binary()), reified.value());
            if (reified.link() != Reified.Link.IMPLIED_BY) {
                require(literal, row);
            }
            if (reified.link() != Reified.Link.IMPLIES) {
                forbid(Literals.negation(literal), row);
            }
        } else if (constraint instanceof NotEqual different) {
            forbid(HalfReifiedSum.ALWAYS, problem.row(different.expression().equalTo((double) different.value())));
        } else {
            return false;
        }
        return constraints.add(constraint);
    }

    /** If the literal is true, the row holds. */
    private void require(int literal, Row row) {
        if (row.upper() < Double.POSITIVE_INFINITY) {
            addConvex(new HalfReifiedSum(domain, literal, row, 1, floor(row.upper())));
        }
        if (row.lower() > Double.NEGATIVE_INFINITY) {
            addConvex(new HalfReifiedSum(domain, literal, row, -1, floor(-row.lower())));
        }
    }

    /** If the literal is true, the terms lie below the row's sides or above them. */
    private void forbid(int literal, Row row) {
        double belowCapacity = -floor(-row.lower()) - 1;
        double aboveCapacity = -floor(row.upper()) - 1;
        if (Double.isFinite(belowCapacity) && Double.isFinite(aboveCapacity)) {
            HalfReifiedSum below = new HalfReifiedSum(domain, literal, row, 1, belowCapacity);
            HalfReifiedSum above = new HalfReifiedSum(domain, literal, row, -1, aboveCapacity);
            below.pairWith(above);
            inequalities.add(below);
            inequalities.add(above);
        } else if (Double.isFinite(belowCapacity)) {
            addConvex(new HalfReifiedSum(domain, literal, row, 1, belowCapacity));
        } else if (Double.isFinite(aboveCapacity)) {
            addConvex(new HalfReifiedSum(domain, literal, row, -1, aboveCapacity));
        } else {
            addConvex(new HalfReifiedSum(domain, literal, Row.of(0, new int[0], new double[0], 0), 1, -1));
        }
    }

    private double floor(double side) {
        return Math.floor(side + search.tolerances().feasibility());
    }

    private void addConvex(HalfReifiedSum inequality) {
        inequalities.add(inequality);
        convex.add(inequality);
    }

    @Override
    public void start() {
        propagator = new ReifiedPropagator(search, inequalities);
        if (convex.size() <= MOST_INITIAL_ROWS) {
            for (HalfReifiedSum inequality : convex) {
                double bigM = BigM.of(inequality, domain);
                if (bigM > 0) {
                    search.relaxation().add(BigM.row(inequality, bigM));
                }
            }
        }
    }

    @Override
    public void propagate(Agenda woken) {
        Objects.requireNonNull(propagator).propagate();
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        double[] values = solution.values();
        double tolerance = search.tolerances().feasibility();
        search.effort().charge(4L * convex.size());
        for (HalfReifiedSum inequality : convex) {
            double truth = Literals.value(inequality.literal, values);
            double excess = truth > 0 ? BigM.excess(inequality, values) : 0;
            if (excess > tolerance) {
                double bigM = BigM.of(inequality, domain);
                if (bigM > 0 && excess - bigM * (1 - truth) > tolerance) {
                    cuts.add(BigM.row(inequality, bigM));
                } else if (inequality.isOn()) {
                    cuts.addLocal(BigM.plain(inequality));
                }
            }
        }
    }

    @Override
    public boolean check(double[] values) {
        return firstViolated(values) == null;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        Constraint violated = firstViolated(candidate.values());
        if (violated == null) {
            return Enforcement.FEASIBLE;
        }
        if (candidate.isLpOptimum() && addSwitchedOn(candidate)) {
            return Enforcement.SEPARATED;
        }
        int[] columns = search.problem().columns(violated);
        if (violated instanceof Reified && !domain.isFixed(columns[0])) {
            candidate.split(columns[0], 0.5);
            return Enforcement.BRANCHED;
        }
        for (int column : columns) {
            candidate.suggest(column);
        }
        return Enforcement.INFEASIBLE;
    }

    /** Gives the LP the violated inequalities whose literals are true, and returns whether there are any. */
    private boolean addSwitchedOn(Candidate candidate) {
        boolean added = false;
        for (HalfReifiedSum inequality : convex) {
            if (inequality.isOn() && BigM.excess(inequality, candidate.values()) > 0.5) {
                candidate.separateLocally(BigM.plain(inequality));
                added = true;
            }
        }
        return added;
    }

    private @Nullable Constraint firstViolated(double[] values) {
        Assignment point = search.problem().assignment(values, search.tolerances());
        for (Constraint constraint : constraints) {
            search.effort().charge(12);
            if (!constraint.isSatisfied(point)) {
                return constraint;
            }
        }
        return null;
    }
}
