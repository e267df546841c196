package org.cinch.effort;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Status;
import org.cinch.search.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The books of one solve: which plugin is running, what each has cost, and whether to stop. An exception skips {@link
 * #leave()}, so that {@link #current()} then names the culprit.
 */
public final class Ledger {
    /** Plugins call each other only through the kernel: a handler, a branching rule, a propagator, the LP. */
    private static final int DEEPEST_NESTING = 32;

    private final Meter meter;
    private final long workAtStart;
    private final long workLimit;
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Account[] running = new Account[DEEPEST_NESTING];
    private final long[] enteredAtNanos = new long[DEEPEST_NESTING];
    private final long[] enteredAtWork = new long[DEEPEST_NESTING];
    private int top;
    private long nodes;
    private long heuristicWork;

    public Ledger(Meter meter, long workLimit) {
        this(meter, meter.work(), workLimit);
    }

    private Ledger(Meter meter, long workAtStart, long workLimit) {
        this.meter = meter;
        this.workAtStart = workAtStart;
        this.workLimit = workLimit;
        running[0] = new Account("kernel", "tree");
        accounts.put(running[0].name(), running[0]);
    }

    /** A copy of the books for another thread, with a meter of its own. */
    public Ledger fork() {
        Ledger fork = new Ledger(meter.fork(), workAtStart, workLimit);
        fork.nodes = nodes;
        fork.addAccounts(this, 1);
        return fork;
    }

    /** Credits the plugins with what they have done in a fork since it was like another, untouched one. */
    public void join(Ledger fork, Ledger untouched) {
        addAccounts(fork, 1);
        addAccounts(untouched, -1);
    }

    private void addAccounts(Ledger other, int sign) {
        other.accounts.forEach((name, account) -> account(account.kind(), name).add(account, sign));
        heuristicWork += sign * other.heuristicWork;
    }

    public Meter meter() {
        return meter;
    }

    /** The account of that name, opened if need be. */
    public Account account(String kind, String name) {
        return accounts.computeIfAbsent(name, unused -> new Account(kind, name));
    }

    /** Starts a call of a plugin. */
    public void enter(Account account) {
        running[++top] = account;
        enteredAtWork[top] = meter.work();
        enteredAtNanos[top] = System.nanoTime();
    }

    /** Ends the latest call. */
    public void leave() {
        running[top].calls++;
        leaveUncounted();
    }

    /** Ends the latest call without counting it, as it was only a chance for the plugin to act. */
    public void leaveUncounted() {
        running[top].nanos += System.nanoTime() - enteredAtNanos[top];
        running[top].work += meter.work() - enteredAtWork[top];
        top--;
    }

    /** The plugin that is running, or else the kernel. */
    public Account current() {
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

    /** One plugin's view of these books. */
    public Effort effortOf(Account account) {
        return new PluginEffort(this, account);
    }

    public List<PluginStatistics> statistics() {
        List<PluginStatistics> statistics = new ArrayList<>();
        for (Account account : accounts.values()) {
            statistics.add(account.statistics());
        }
        return List.copyOf(statistics);
    }
}
