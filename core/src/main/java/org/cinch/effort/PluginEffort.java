package org.cinch.effort;

import org.cinch.search.Effort;

/** The monitor as one plugin sees it. */
record PluginEffort(SolveMonitor monitor, PluginCounters counters) implements Effort {
    @Override
    public boolean isStopped() {
        return monitor.isStopped();
    }

    @Override
    public void charge(long work) {
        monitor.meter().charge(work);
    }

    @Override
    public int thread() {
        return monitor.thread();
    }

    @Override
    public long work() {
        return monitor.work();
    }

    @Override
    public long ownWork() {
        return counters.work;
    }

    @Override
    public long ownCalls() {
        return counters.calls;
    }

    @Override
    public long ownSolutions() {
        return counters.solutions;
    }

    @Override
    public long heuristicWork() {
        return monitor.heuristicWork();
    }

    @Override
    public long lpIterations() {
        return monitor.meter().lpIterations();
    }

    @Override
    public void countLpIterations(long iterations) {
        monitor.meter().countIterations(iterations);
    }
}
