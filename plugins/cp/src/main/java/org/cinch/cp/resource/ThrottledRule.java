package org.cinch.cp.resource;

import org.cinch.state.Domain;

/**
 * Runs a rule that only adds strength, for as long as it has credit. A run costs its work, a deduction earns a multiple
 * of that, and each turn that is sat out earns a little. So a rule that finds nothing takes a small share of the time,
 * however dear it is.
 */
final class ThrottledRule implements Rule {
    private static final long MOST_CREDIT = 50_000;

    /** A rule that deduces something in one of so many runs is never held back. */
    private static final long RUNS_PER_DEDUCTION = 8;

    private final Rule rule;
    private final Domain domain;
    private final long income;
    private long credit = MOST_CREDIT;

    ThrottledRule(Rule rule, Tasks tasks) {
        this.rule = rule;
        domain = tasks.domain;
        income = 1L + tasks.count;
    }

    @Override
    public long propagate() {
        if (credit <= 0) {
            credit += income;
            return 1;
        }
        int changes = domain.changeCount();
        long work = rule.propagate();
        boolean hasDeduced = domain.isFailed() || domain.changeCount() > changes;
        credit = Math.min(MOST_CREDIT, credit - work + (hasDeduced ? RUNS_PER_DEDUCTION * work : 0));
        return work;
    }
}
