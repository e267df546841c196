package org.cinch.engine;

import java.util.Arrays;
import org.cinch.fault.Fault;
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
final class ScopeBounds implements Bounds {
    private static final int NOBODY = -1;

    private final Problem problem;
    private final Domain domain;
    private final Tolerances tolerances;
    private final Reason reason;

    /** By column, the tag of the latest constraint to list it. A deduction is explained by the listed ones alone. */
    private final int[] listedBy;

    private int tag = NOBODY;

    ScopeBounds(Problem problem, Domain domain, Tolerances tolerances, Reason reason) {
        this.tolerances = tolerances;
        this.problem = problem;
        this.domain = domain;
        this.reason = reason;
        listedBy = new int[problem.columnCount()];
        Arrays.fill(listedBy, NOBODY);
    }

    /** Propagates a constraint whose deductions nobody explains. */
    void propagate(Constraint constraint) {
        propagate(constraint, problem.columns(constraint), 0);
    }

    /** Lets a constraint propagate and, once all of its variables are fixed, checks it. */
    void propagate(Constraint constraint, int[] scope, int constraintTag) {
        tag = constraintTag;
        for (int column : scope) {
            listedBy[column] = tag;
        }
        try {
            constraint.propagate(this);
            if (!domain.isFailed() && isFixed(scope) && !constraint.isSatisfied(fixedValues(scope))) {
                fail();
            }
        } catch (RuntimeException thrown) {
            throw Fault.ofConstraint(constraint, thrown);
        } finally {
            tag = NOBODY;
        }
    }

    @Override
    public double lower(Variable variable) {
        return domain.lower(column(variable));
    }

    @Override
    public double upper(Variable variable) {
        return domain.upper(column(variable));
    }

    @Override
    public void tightenLower(Variable variable, double value) {
        tighten(column(variable), Side.LOWER, value);
    }

    @Override
    public void tightenUpper(Variable variable, double value) {
        tighten(column(variable), Side.UPPER, value);
    }

    @Override
    public void fail() {
        requireCall();
        domain.fail(reason, tag);
    }

    private int column(Variable variable) {
        requireCall();
        int column = problem.column(variable);
        if (listedBy[column] != tag) {
            throw unlisted(variable);
        }
        return column;
    }

    private void requireCall() {
        if (tag == NOBODY) {
            throw new IllegalStateException("bounds were kept from an earlier call of propagate: they hold only in it");
        }
    }

    private boolean isFixed(int[] scope) {
        for (int column : scope) {
            if (!domain.isFixed(column)) {
                return false;
            }
        }
        return true;
    }

    private Assignment fixedValues(int[] scope) {
        int[] columns = scope.clone();
        Arrays.sort(columns);
        double[] values = new double[columns.length];
        Arrays.setAll(values, position -> domain.lower(columns[position]));
        return new FixedValues(problem, columns, values, tolerances);
    }

    private static IllegalArgumentException unlisted(Variable variable) {
        return new IllegalArgumentException(
                "variable '" + variable + "' is used by a constraint that does not list it in variables()");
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

    /** A copy, since the constraint may keep it while the domain moves on. The scope is sorted. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record FixedValues(Problem problem, int[] scope, double[] values, Tolerances tolerances)
            implements Assignment {
        @Override
        public double value(Variable variable) {
            int position = Arrays.binarySearch(scope, problem.column(variable));
            if (position < 0) {
                throw unlisted(variable);
            }
            return values[position];
        }
    }
}
