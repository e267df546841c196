package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.solution.SolutionPool;

/** Workers on threads of their own, which keep their nodes, with their bases, from round to round. */
public final class ThreadWorkers implements WorkerPool, AutoCloseable {
    /** How often the time limit and the stop conditions are looked at while waiting. */
    private static final long POLL_MILLISECONDS = 5;

    private final Session session;
    private final SolveMonitor untouched;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final List<WorkerState> states = new ArrayList<>();

    /**
     * Makes the workers of one search. They start with the first round.
     *
     * @param resumes whether the subproblems come from a checkpoint rather than from the root
     * @param handsBack whether workers that end release all that they hold
     */
    public ThreadWorkers(Session session, Start start, int size, boolean resumes, boolean handsBack) {
        this.session = session;
        untouched = session.monitor().fork(0);
        workers.add(new Leader(session, start, handsBack, resumes, size - 1));
        for (int index = 1; index < size; index++) {
            workers.add(new Helper(index, session, start, handsBack));
        }
        workers.forEach(worker -> states.add(worker.channel.draft().state));
    }

    @Override
    public List<WorkerState> states() {
        return states;
    }

    @Override
    public int portion() {
        return Integer.MAX_VALUE;
    }

    @Override
    public List<WorkReport> exchange(List<WorkOrder> orders) {
        while (threads.size() < workers.size()) {
            Thread thread = new Thread(workers.get(threads.size()), "cinch-worker-" + threads.size());
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        orders.forEach(order -> workers.get(order.worker).channel.inbox.add(order));
        return orders.stream().map(order -> await(order.worker)).toList();
    }

    /** Also takes over the workers' lesser solutions. */
    @Override
    public void conclude() {
        for (Worker worker : workers) {
            if (worker.fault() instanceof RuntimeException exception) {
                throw exception;
            } else if (worker.fault() instanceof Error error) {
                throw error;
            }
        }
        for (Worker worker : workers) {
            for (SolutionPool.Entry entry : worker.session.incumbents().pool().entries()) {
                if (session.incumbents().pool().hasRoomFor(entry.objective())) {
                    session.incumbents().offer(entry.values().clone());
                }
            }
        }
    }

    /** The leader's search, once it has ended. */
    public BranchAndBound leader() {
        return workers.get(0).tree().search();
    }

    /** Stops the threads, waits for them, and credits their plugins. */
    @Override
    public void close() {
        halt();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException notYet) {
                    interrupted = true;
                }
            }
        }
        workers.forEach(worker -> session.monitor().join(worker.session.monitor(), untouched));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits through interrupts, since the report holds solutions and subproblems. They only make it come sooner. */
    private WorkReport await(int worker) {
        boolean interrupted = false;
        WorkReport report = null;
        while (report == null) {
            boolean wasAlive = threads.get(worker).isAlive();
            if (session.monitor().meter().stopReason() != null || interrupted) {
                halt();
            }
            try {
                report = workers.get(worker).channel.outbox.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (report == null && !wasAlive) {
                    throw new OutOfMemoryError("a worker had no room for its last report");
                }
            } catch (InterruptedException stop) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return report;
    }

    private void halt() {
        workers.forEach(worker -> worker.channel.halt());
    }
}
