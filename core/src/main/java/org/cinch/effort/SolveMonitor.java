package org.cinch.effort;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Watches one solve: which plugin is running, what each has cost, and whether to stop. An exception skips {@link
 * #leave()}, so that {@link #current()} then names the culprit.
 */
public final class SolveMonitor {
    /** Plugins call each other only through the kernel: a handler, a branching rule, a propagator, the LP. */
    private static final int DEEPEST_NESTING = 32;

    /** A plugin's brief calls are all timed at first, and then one in so many. It is a prime, to avoid their rhythm. */
    private static final int TIMED_BRIEF_CALLS = 1000;

    private static final int BRIEF_CALLS_PER_SAMPLE = 61;

    private final Meter meter;
    private final int thread;
    private final long workAtStart;
    private final long workLimit;
    private final Map<String, PluginCounters> byPlugin = new LinkedHashMap<>();
    private final PluginCounters[] running = new PluginCounters[DEEPEST_NESTING];
    private final long[] enteredAtNanos = new long[DEEPEST_NESTING];
    private final long[] enteredAtWork = new long[DEEPEST_NESTING];

    /** The number of calls that each running one is timed for. */
    private final int[] timeWeights = new int[DEEPEST_NESTING];

    private int top;
    private long nodes;
    private long heuristicWork;

    public SolveMonitor(Meter meter, long workLimit) {
        this(meter, 0, meter.work(), workLimit);
    }

    private SolveMonitor(Meter meter, int thread, long workAtStart, long workLimit) {
        this.meter = meter;
        this.thread = thread;
        this.workAtStart = workAtStart;
        this.workLimit = workLimit;
        running[0] = new PluginCounters(this, "kernel", "tree");
        byPlugin.put(running[0].name(), running[0]);
    }

    /** A copy for another thread, with a meter of its own. */
    public SolveMonitor fork(int otherThread) {
        SolveMonitor fork = new SolveMonitor(meter.fork(), otherThread, workAtStart, workLimit);
        fork.nodes = nodes;
        fork.addCounters(this, 1);
        return fork;
    }

    /** Credits the plugins with what they have done in a fork since it was like another, untouched one. */
    public void join(SolveMonitor fork, SolveMonitor untouched) {
        addCounters(fork, 1);
        addCounters(untouched, -1);
    }

    private void addCounters(SolveMonitor other, int sign) {
        other.byPlugin.forEach(
                (name, counters) -> counters(counters.kind(), name).add(counters, sign));
        heuristicWork += sign * other.heuristicWork;
    }

    public Meter meter() {
        return meter;
    }

    int thread() {
        return thread;
    }

    /** The counters of the plugin of that name, made if need be. */
    public PluginCounters counters(String kind, String name) {
        return byPlugin.computeIfAbsent(name, unused -> new PluginCounters(this, kind, name));
    }

    /** Starts a call of a plugin. */
    public void enter(PluginCounters counters) {
        enter(counters, 1);
    }

    /** Starts a call that may take less time than reading the clock does, so that its time is only sampled. */
    public void enterBriefly(PluginCounters counters) {
        if (counters.calls < TIMED_BRIEF_CALLS) {
            enter(counters, 1);
        } else {
            enter(counters, counters.calls % BRIEF_CALLS_PER_SAMPLE == 0 ? BRIEF_CALLS_PER_SAMPLE : 0);
        }
    }

    private void enter(PluginCounters counters, int timeWeight) {
        running[++top] = counters;
        enteredAtWork[top] = meter.work();
        timeWeights[top] = timeWeight;
        if (timeWeight > 0) {
            enteredAtNanos[top] = System.nanoTime();
        }
    }

    /** Ends the latest call. */
    public void leave() {
        running[top].calls++;
        leaveUncounted();
    }

    /** Ends the latest call without counting it, as it was only a chance for the plugin to act. */
    public void leaveUncounted() {
        if (timeWeights[top] > 0) {
            running[top].nanos += timeWeights[top] * (System.nanoTime() - enteredAtNanos[top]);
        }
        running[top].ownWork += meter.work() - enteredAtWork[top];
        top--;
    }

    /** The plugin that is running, or else the kernel. */
    public PluginCounters current() {
        return running[top];
    }

    /** Blames an exception on the plugin that is running, unless it only says that something is not installed. */
    public RuntimeException blame(RuntimeException cause) {
        return cause instanceof UnavailableException ? cause : current().blame(cause);
    }

    /** The work of this solve. */
    public long work() {
        return meter.work() - workAtStart;
    }

    public void countNodes(long count) {
        nodes += count;
    }

    /** The nodes of this solve, over its restarts. */
    public long nodes() {
        return nodes;
    }

    public void countHeuristicWork(long work) {
        heuristicWork += work;
    }

    public long heuristicWork() {
        return heuristicWork;
    }

    public boolean isStopped() {
        return stopReason() != null;
    }

    /** The limit on time or work that has been reached, if any. */
    public @Nullable Status stopReason() {
        Status reason = meter.stopReason();
        return reason == null && work() >= workLimit ? Status.INTERRUPTED : reason;
    }

    public List<PluginStatistics> statistics() {
        List<PluginStatistics> statistics = new ArrayList<>();
        for (PluginCounters counters : byPlugin.values()) {
            statistics.add(counters.statistics());
        }
        return List.copyOf(statistics);
    }
}
