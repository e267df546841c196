package org.cinch.mip.cut.lp;

import java.util.function.Function;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Separator;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/** Runs a cut finder within a budget, and sets it up when it is first needed. */
public final class BudgetedSeparator implements Separator {
    /** A round may do this much work, plus a multiple of the model's size. */
    private static final long BASE_WORK = 80_000;

    private static final long WORK_PER_NONZERO = 30;

    /** Beyond this much work, a round grows only by a few passes over the model. */
    private static final long LARGE_WORK = 1_000_000;

    /** Once all rounds have cost this many full ones, a round may cost only what the LP has since the last. */
    private static final int FULL_ROUNDS = 10;

    /** Where the LP is dear, better cuts save rounds: a root round may always cost this share of the last LP. */
    private static final double LP_SHARE = 0.1;

    private static final int TREE_DIVISOR = 4;
    private static final int SUBPROBLEM_DIVISOR = 4;

    private final Search search;
    private final int effort;
    private final Function<SeparationLp, CutFinder> factory;
    private final SeparationLp lp;
    private @Nullable CutFinder finder;
    private long fullRound;
    private long spent;
    private long lpWorkSeen;

    public BudgetedSeparator(Search search, Function<SeparationLp, CutFinder> factory) {
        this(search, 1, factory);
    }

    /** A separator whose full rounds may take a multiple of the usual work. */
    public BudgetedSeparator(Search search, int effort, Function<SeparationLp, CutFinder> factory) {
        this.search = search;
        this.effort = effort;
        this.factory = factory;
        this.lp = SeparationLp.of(search);
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        if (search.subsolver().nesting() > 0 && search.tree().current().depth() > 0) {
            return;
        }
        long workBefore = search.effort().work();
        lp.refresh(solution);
        if (finder == null) {
            finder = factory.apply(lp);
            fullRound = effort * fullRound();
        }
        finder.find(cuts, new RoundBudget(search.effort(), workLimit()));
        spent += search.effort().work() - workBefore;
    }

    @Override
    public boolean isDiscretionary() {
        return true;
    }

    private long fullRound() {
        long nonzeros = 0;
        for (Row row : search.problem().rows()) {
            nonzeros += row.size();
        }
        long work = BASE_WORK + Math.min(WORK_PER_NONZERO * nonzeros, LARGE_WORK + 4 * nonzeros);
        return search.subsolver().nesting() > 0 ? work / SUBPROBLEM_DIVISOR : work;
    }

    private long workLimit() {
        long lpWork = search.relaxation().nodeWork() - lpWorkSeen;
        lpWorkSeen += lpWork;
        if (search.tree().current().depth() > 0) {
            return fullRound / TREE_DIVISOR;
        }
        long own = spent < FULL_ROUNDS * fullRound ? fullRound : Math.min(fullRound, fullRound / 8 + lpWork);
        return Math.max(own, (long) (LP_SHARE * lpWork));
    }
}
