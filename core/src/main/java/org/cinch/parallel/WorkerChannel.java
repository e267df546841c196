package org.cinch.parallel;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.cinch.effort.Meter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;

/**
 * A thread's channel to the coordinator. Whenever its work passes the end of a round, even in the middle of a node, it
 * posts a report and takes an order. So what it hears, and when, depends on work alone. It takes each order some rounds
 * late, and therefore waits only if it is that far ahead of the slowest thread.
 */
final class WorkerChannel {
    static final int LAG = 6;

    /** Rounds grow by their first length every so many, so that a long solve can afford a long lag. */
    private static final double ROUNDS_PER_GROWTH = 32;

    private static final int MOST_GROWTH = 64;

    /** Roughly, for threads that keep step by the clock. */
    private static final int NANOS_PER_WORK = 3;

    final BlockingQueue<WorkOrder> inbox = new LinkedBlockingQueue<>();
    final BlockingQueue<WorkReport> outbox = new LinkedBlockingQueue<>();

    private final Meter meter;
    private final Consumer<WorkOrder> recipient;
    private final boolean deterministic;
    private final int firstLength;
    private WorkReport draft;
    private long round;
    private long endOfRound;
    private long postedWork;
    private long postedIterations;
    private volatile boolean stopped;

    WorkerChannel(int worker, WorkerState state, Meter meter, Settings settings, Consumer<WorkOrder> recipient) {
        this.recipient = recipient;
        this.meter = meter;
        deterministic = settings.get(Parameters.DETERMINISTIC);
        firstLength = settings.get(Parameters.ROUND_WORK);
        draft = new WorkReport(worker, state);
        postedWork = meter.work();
        postedIterations = meter.lpIterations();
        endOfRound = clock() + firstLength;
    }

    /** The report of the current round. */
    WorkReport draft() {
        return draft;
    }

    /** Runs the rounds that are due, and returns whether the thread has to stop. */
    boolean synchronize() {
        while (!stopped && clock() >= endOfRound) {
            exchange();
            endOfRound = (deterministic ? endOfRound : clock()) + length();
        }
        return stopped;
    }

    /** Ends the round early, for lack of anything to do. */
    void skipRound() {
        exchange();
        endOfRound = clock() + length();
    }

    /** Stops the thread at its next poll, wherever that is. Any thread may call this. */
    void halt() {
        if (!stopped) {
            stopped = true;
            inbox.add(new WorkOrder(-1, -1));
        }
    }

    void post() {
        WorkReport report = draft;
        draft = new WorkReport(report.worker, report.state);
        report.work = meter.work() - postedWork;
        report.lpIterations = meter.lpIterations() - postedIterations;
        postedWork = meter.work();
        postedIterations = meter.lpIterations();
        outbox.add(report);
    }

    private void exchange() {
        post();
        if (++round <= LAG) {
            return;
        }
        try {
            WorkOrder order = inbox.take();
            if (order.stop || stopped) {
                stopped = true;
            } else {
                recipient.accept(order);
            }
        } catch (InterruptedException stop) {
            stopped = true;
        }
    }

    private long length() {
        return (long) (firstLength * Math.min(MOST_GROWTH, 1 + round / ROUNDS_PER_GROWTH));
    }

    private long clock() {
        return deterministic ? meter.work() : System.nanoTime() / NANOS_PER_WORK;
    }
}
