package org.cinch.effort;

import org.cinch.fault.Fault;
import org.cinch.result.PluginStatistics;

/** The effort and effect of one plugin, summed over its instances. */
public final class PluginCounters {
    private final String kind;
    private final String name;
    private long reductions;
    private long cutoffs;
    private long cuts;
    private long children;
    long solutions;
    long calls;
    long nanos;
    long work;

    PluginCounters(String kind, String name) {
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
        work += sign * other.work;
        reductions += sign * other.reductions;
        cutoffs += sign * other.cutoffs;
        cuts += sign * other.cuts;
        children += sign * other.children;
        solutions += sign * other.solutions;
    }

    PluginStatistics statistics() {
        return new PluginStatistics(
                kind, name, calls, nanos / 1e9, work, reductions, cutoffs, cuts, children, solutions);
    }
}
