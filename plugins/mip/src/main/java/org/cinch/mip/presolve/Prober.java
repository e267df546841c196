package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolving;
import org.cinch.search.Literals;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Propagates both values of a binary, and turns what they have in common, or not, into reductions. */
final class Prober {
    private static final double LEAST_CONTINUOUS_SHARE = 0.05;

    /** Two values that are closer than this may be one, told apart only by the rounding of propagated bounds. */
    private static final double LEAST_STEP = 1e-4;

    private static final double LARGEST_STEP = 1e6;

    /** To make a change and undo it. Telling the handlers takes a unit for each of its rows. */
    private static final long WORK_PER_CHANGE = 12;

    private final Presolving presolving;
    private final List<MatrixColumn> columns;
    private final Domain domain;
    private final Probe probe;
    private final ProbedImplications implications;
    private final ProbedRows rows;

    /** The bounds with the binary at 1, of the variables whose mark is the current one. */
    private final double[] lowerAtOne;

    private final double[] upperAtOne;
    private final int[] marks;
    private final List<Outcome> outcomes = new ArrayList<>();
    private int mark;

    Prober(Presolving presolving, Search search, Probe probe, int binaries) {
        this.presolving = presolving;
        this.probe = probe;
        columns = presolving.columns();
        domain = search.domain();
        implications = new ProbedImplications(presolving, search, binaries);
        rows = new ProbedRows(presolving, domain);
        lowerAtOne = new double[domain.size()];
        upperAtOne = new double[domain.size()];
        marks = new int[domain.size()];
    }

    Yield examine(MatrixColumn binary) {
        int start = domain.changeCount();
        int strengthened = 0;
        int learned = 0;
        mark++;
        outcomes.clear();
        for (int value = 1; value >= 0; value--) {
            int literal = Literals.of(binary.index(), value == 1);
            probe.push();
            boolean feasible = Literals.makeTrue(literal, domain, Reason.DECISION, 0) && implications.apply(literal);
            int known = domain.changeCount();
            feasible = feasible && probe.propagate();
            if (feasible) {
                record(start, value == 1);
                strengthened += rows.strengthen(binary, literal, start);
                learned += implications.keep(binary, literal, known);
            }
            probe.pop();
            if (!feasible) {
                domain.tightenGlobally(binary.index(), Literals.side(literal).opposite(), 1 - value);
                return new Yield(settle(start), strengthened, learned);
            }
        }
        int aggregated = 0;
        for (Outcome outcome : outcomes) {
            aggregated += apply(binary, outcome) ? 1 : 0;
        }
        return new Yield(aggregated + settle(start), strengthened, learned);
    }

    /** Propagates the global changes since a position of the trail, and returns how many have fixed a variable. */
    private int settle(int start) {
        probe.propagate();
        int fixed = 0;
        for (int change = start; change < domain.changeCount(); change++) {
            fixed += domain.isFixed(domain.changedVariable(change)) ? 1 : 0;
        }
        return fixed;
    }

    /** Hands the integers' bounds to the matrix. Propagated continuous bounds are rounded, and not worth having. */
    void finish() {
        if (domain.isFailed()) {
            presolving.reductions().declareInfeasible();
            return;
        }
        for (MatrixColumn column : columns) {
            if (column.isInteger() && !column.isRemoved()) {
                presolving.reductions().tighten(column, Side.LOWER, domain.lower(column.index()));
                presolving.reductions().tighten(column, Side.UPPER, domain.upper(column.index()));
            }
        }
    }

    /** Notes the bounds that have changed since the decision: at 1 all of them, at 0 those that changed at 1 too. */
    private void record(int start, boolean atOne) {
        for (int change = start + 1; change < domain.changeCount(); change++) {
            int variable = domain.changedVariable(change);
            presolving.effort().charge(WORK_PER_CHANGE + columns.get(variable).size());
            if (atOne) {
                marks[variable] = mark;
                lowerAtOne[variable] = domain.lower(variable);
                upperAtOne[variable] = domain.upper(variable);
            } else if (marks[variable] == mark) {
                marks[variable] = 0;
                outcomes.add(new Outcome(variable, domain.lower(variable), domain.upper(variable)));
            }
        }
    }

    /** Returns whether the variable has been eliminated. */
    private boolean apply(MatrixColumn binary, Outcome atZero) {
        int variable = atZero.variable();
        MatrixColumn column = columns.get(variable);
        if (column.isRemoved()) {
            return false;
        }
        double step = lowerAtOne[variable] - atZero.lower();
        if (atZero.lower() == atZero.upper() && lowerAtOne[variable] == upperAtOne[variable] && step != 0) {
            return aggregate(column, atZero.lower(), step, binary);
        }
        tighten(column, Side.LOWER, Math.min(atZero.lower(), lowerAtOne[variable]));
        tighten(column, Side.UPPER, Math.max(atZero.upper(), upperAtOne[variable]));
        return false;
    }

    private void tighten(MatrixColumn column, Side bound, double value) {
        double gain = bound.sign() * (value - domain.bound(column.index(), bound));
        double scale = Math.min(column.range(), Math.max(1, Math.abs(value)));
        if (gain > (column.isInteger() ? 0 : LEAST_CONTINUOUS_SHARE * scale)) {
            domain.tightenGlobally(column.index(), bound, value);
            presolving.reductions().tighten(column, bound, value);
        }
    }

    /** Replaces a column by {@code offset + step * binary}. */
    private boolean aggregate(MatrixColumn column, double offset, double step, MatrixColumn binary) {
        if (column.isPinned() || Math.abs(step) < LEAST_STEP || Math.abs(step) > LARGEST_STEP) {
            return false;
        }
        return new Doubletons(presolving).aggregate(column, offset, step, binary);
    }

    /** What a binary has brought: columns that are fixed or eliminated, stronger rows, and new implications. */
    record Yield(int columns, int rows, int implications) {}

    /** A variable's bounds with the binary at 0. */
    private record Outcome(int variable, double lower, double upper) {}
}
