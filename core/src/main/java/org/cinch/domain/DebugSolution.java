package org.cinch.domain;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Literals;
import org.cinch.state.BoundChange;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * A known optimal solution, against which every deduction is checked in debug mode. The first plugin to cut it off,
 * while it is still better than the incumbent, is stopped with an exception.
 */
public final class DebugSolution {
    private static final int INSIDE = Integer.MAX_VALUE;

    /** Looser than the solver's tolerance, since the solution may itself be that far from exact. */
    private static final Tolerances SLACK = new Tolerances(1e-5, 1e-5);

    private final double @Nullable [] values;
    private final BooleanSupplier isStillWanted;

    /** The level whose decision has excluded the solution from the current bounds. */
    private int excludedAt = INSIDE;

    /** A solution with the given values, or one that objects to nothing if there are none. */
    public DebugSolution(double @Nullable [] values, BooleanSupplier isStillWanted) {
        this.values = values;
        this.isStillWanted = isStillWanted;
    }

    /** Checks a row that is said to hold in the whole tree. */
    public void checkRow(Row row) {
        if (values != null && !row.isSatisfied(values, SLACK)) {
            reject("derived the row " + row);
        }
    }

    /** Checks a row that is said to hold in the current subtree. */
    public void checkLocalRow(Row row) {
        if (excludedAt == INSIDE) {
            checkRow(row);
        }
    }

    /** Checks bounds that are said never to hold together. */
    public void checkConflict(List<BoundChange> conflict) {
        if (values != null) {
            for (BoundChange change : conflict) {
                if (change.side().sign() * (change.value() - values[change.variable()]) > 0) {
                    return;
                }
            }
            reject("learned the conflict " + conflict);
        }
    }

    /** Checks literals of which at most one is said to be true. */
    public void checkClique(int[] literals) {
        if (values != null) {
            double sum = 0;
            for (int literal : literals) {
                sum += Literals.value(literal, values);
            }
            if (sum > 1.5) {
                reject("added the clique " + Arrays.toString(literals));
            }
        }
    }

    /** Checks a bound that is said to follow from a literal. */
    public void checkImplication(int literal, BoundChange implied) {
        if (values != null && Literals.value(literal, values) > 0.5) {
            checkBound(implied.variable(), implied.side(), implied.value());
        }
    }

    /** Checks a claim that the current subproblem can be dropped. */
    public void checkPruning(String action) {
        if (excludedAt == INSIDE) {
            reject(action);
        }
    }

    /** Takes note of a branching on a constraint, which may rightly exclude the solution. */
    public void restrict(Predicate<double[]> isSatisfied, int level) {
        if (values != null && !isSatisfied.test(values)) {
            excludedAt = Math.min(excludedAt, level);
        }
    }

    void checkBound(int variable, Side side, double value) {
        if (values != null && side.sign() * (value - values[variable]) > SLACK.feasibility()) {
            reject("set the " + side + " bound of column " + variable + " to " + value);
        }
    }

    void checkChange(int bound, double signed, Reason reason, int level) {
        if (values != null && excludedAt == INSIDE) {
            int variable = SignedBounds.variable(bound);
            if (!reason.equals(Reason.DECISION)) {
                checkBound(variable, SignedBounds.side(bound), SignedBounds.signed(bound, signed));
            } else if (signed > SignedBounds.signed(bound, values[variable])) {
                excludedAt = level;
            }
        }
    }

    void backtrackedTo(int level) {
        if (level < excludedAt) {
            excludedAt = INSIDE;
        }
    }

    void reject(String action) {
        if (values != null && isStillWanted.getAsBoolean()) {
            throw new CutOff(action);
        }
    }

    /** A deduction has lost the solution. */
    public static final class CutOff extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private CutOff(String action) {
            super("it cut off the debug solution: it " + action);
        }
    }
}
