package org.cinch.effort;

import org.cinch.fault.Fault;
import org.cinch.result.PluginStatistics;
import org.cinch.search.Effort;

/** The effort and effect of one plugin, summed over its instances. They are its view of the monitor, too. */
public final class PluginCounters implements Effort {
    private final SolveMonitor monitor;
    private final String kind;
    private final String name;
    private long reductions;
    private long cutoffs;
    private long cuts;
    private long children;
    private long solutions;
    long calls;
    long nanos;
    long ownWork;

    PluginCounters(SolveMonitor monitor, String kind, String name) {
        this.monitor = monitor;
        this.kind = kind;
        this.name = name;
    }

    public Fault blame(RuntimeException cause) {
        return Fault.of(kind + " '" + name + "'", cause);
    }

    public String kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public void countReduction() {
        reductions++;
    }

    public void countCutoff() {
        cutoffs++;
    }

    public void countCut() {
        cuts++;
    }

    public void countChild() {
        children++;
    }

    public void countSolution() {
        solutions++;
    }

    void add(PluginCounters other, int sign) {
        calls += sign * other.calls;
        nanos += sign * other.nanos;
        ownWork += sign * other.ownWork;
        reductions += sign * other.reductions;
        cutoffs += sign * other.cutoffs;
        cuts += sign * other.cuts;
        children += sign * other.children;
        solutions += sign * other.solutions;
    }

    PluginStatistics statistics() {
        return new PluginStatistics(
                kind, name, calls, nanos / 1e9, ownWork, reductions, cutoffs, cuts, children, solutions);
    }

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
        return ownWork;
    }

    @Override
    public long ownCalls() {
        return calls;
    }

    @Override
    public long ownSolutions() {
        return solutions;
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
