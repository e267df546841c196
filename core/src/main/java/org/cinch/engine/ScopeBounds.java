package org.cinch.engine;

import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** The domain as a {@link Constraint} sees it: by variable, with the reason for its deductions filled in. */
final class ScopeBounds implements Bounds, Assignment {
    private final Problem problem;
    private final Domain domain;
    private final Tolerances tolerances;
    private final Reason reason;
    private int tag;

    ScopeBounds(Problem problem, Domain domain, Tolerances tolerances, Reason reason) {
        this.tolerances = tolerances;
        this.problem = problem;
        this.domain = domain;
        this.reason = reason;
    }

    /** Lets a constraint propagate and, once all of its variables are fixed, checks it. */
    void propagate(Constraint constraint, int[] scope, int constraintTag) {
        tag = constraintTag;
        constraint.propagate(this);
        for (int variable : scope) {
            if (!domain.isFixed(variable)) {
                return;
            }
        }
        if (!domain.isFailed() && !constraint.isSatisfied(this)) {
            fail();
        }
    }

    @Override
    public double lower(Variable variable) {
        return domain.lower(problem.column(variable));
    }

    @Override
    public double upper(Variable variable) {
        return domain.upper(problem.column(variable));
    }

    @Override
    public void tightenLower(Variable variable, double value) {
        tighten(problem.column(variable), Side.LOWER, value);
    }

    @Override
    public void tightenUpper(Variable variable, double value) {
        tighten(problem.column(variable), Side.UPPER, value);
    }

    @Override
    public void fail() {
        domain.fail(reason, tag);
    }

    /** The value of a variable that is fixed. */
    @Override
    public double value(Variable variable) {
        return lower(variable);
    }

    @Override
    public Tolerances tolerances() {
        return tolerances;
    }

    private void tighten(int column, Side side, double value) {
        double step = side.sign() * (value - domain.bound(column, side));
        boolean fixes = side.sign() * (value - domain.bound(column, side.opposite())) >= 0;
        if (Double.isNaN(value)
                || fixes
                || (step > domain.leastStep(column, side) && Math.abs(value) < Tolerances.INFINITE_BOUND)) {
            domain.tighten(column, side, value, reason, tag);
        }
    }
}
