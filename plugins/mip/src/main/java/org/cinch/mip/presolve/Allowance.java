package org.cinch.mip.presolve;

import org.cinch.presolve.Presolving;
import org.cinch.search.Effort;

/** The work that one call of a searching presolver may do: linear in the matrix, and less in a sub-MIP. */
public final class Allowance {
    /** Even the smallest problem gets the work of one with this many nonzeros. */
    private static final long LEAST_NONZEROS = 2000;

    private static final long SUB_MIP_DIVISOR = 4;
    private static final long LP_DIVISOR = 8;
    private static final long WORK_BETWEEN_POLLS = 20_000;

    private final Effort effort;
    private long end;
    private long nextPoll;

    public Allowance(Presolving presolving, double workPerNonzero) {
        effort = presolving.effort();
        long work = (long) (workPerNonzero * (presolving.nonzeros() + LEAST_NONZEROS));
        end = effort.work() + (presolving.subsolver().nesting() > 0 ? work / SUB_MIP_DIVISOR : work);
    }

    /**
     * For a search of pairs of lines, which mostly finds nothing. That costs little beside a tree, but much beside the
     * solve of a large LP, so there it has to earn most of its work by successes.
     */
    static Allowance forPairs(Presolving presolving, double workPerNonzero) {
        double nonzeros = presolving.nonzeros();
        double share = (nonzeros / LP_DIVISOR + LEAST_NONZEROS) / (nonzeros + LEAST_NONZEROS);
        return new Allowance(presolving, presolving.keepsDuals() ? share * workPerNonzero : workPerNonzero);
    }

    public void spend(long work) {
        effort.charge(work);
    }

    /** Rewards a success. */
    public void extend(long work) {
        end += work;
    }

    long remaining() {
        return Math.max(0, end - effort.work());
    }

    /** Whether work is left, and no limit of the solve has been reached. */
    public boolean lasts() {
        long work = effort.work();
        if (work >= nextPoll) {
            nextPoll = work + WORK_BETWEEN_POLLS;
            if (effort.isStopped()) {
                return false;
            }
        }
        return work < end;
    }
}
