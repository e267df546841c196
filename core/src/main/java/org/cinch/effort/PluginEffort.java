package org.cinch.effort;

import org.cinch.search.Effort;

/** The ledger as one plugin sees it. */
record PluginEffort(Ledger ledger, Account account) implements Effort {
    @Override
    public boolean isStopped() {
        return ledger.isStopped();
    }

    @Override
    public void charge(long work) {
        ledger.meter().charge(work);
    }

    @Override
    public long work() {
        return ledger.work();
    }

    @Override
    public long ownWork() {
        return account.work;
    }

    @Override
    public long ownCalls() {
        return account.calls;
    }

    @Override
    public long ownSolutions() {
        return account.solutions;
    }

    @Override
    public long heuristicWork() {
        return ledger.heuristicWork();
    }

    @Override
    public long lpIterations() {
        return ledger.meter().lpIterations();
    }

    @Override
    public void countLpIterations(long iterations) {
        ledger.meter().countIterations(iterations);
    }
}
