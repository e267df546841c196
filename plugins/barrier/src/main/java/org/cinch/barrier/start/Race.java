package org.cinch.barrier.start;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.BarrierResult;
import org.cinch.barrier.BarrierStatus;
import org.cinch.barrier.QuadraticProgram;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.LpStarter;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Runs the interior-point method on the other threads while the caller's runs the simplex method. In the deterministic
 * mode the one that needs less work wins, so the simplex method waits whenever it is ahead in work.
 */
final class Race {
    private static final long PAUSE_NANOS = 200_000;

    /** The interior-point method reads memory in order, so it does this much more work in the same time. */
    private static final double WORK_RATIO = 2.5;

    private final LpStarter.Context context;
    private final boolean deterministic;
    private final long simplexWorkAtStart;

    /** About how much faster the other threads do their work than this one does. */
    private final double speedup;

    /** Message handlers belong to the caller's thread. */
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();

    private final Thread thread;
    private volatile long barrierWork;
    private volatile boolean cancelled;
    private volatile boolean ended;
    private volatile @Nullable BarrierResult result;
    private volatile @Nullable RuntimeException fault;

    Race(LpStarter.Context context, QuadraticProgram program, long simplexWork) {
        this.context = context;
        deterministic = context.settings().get(Parameters.DETERMINISTIC);
        simplexWorkAtStart = simplexWork;
        speedup = WORK_RATIO * Math.sqrt(context.threads() - 1);
        Barrier barrier = new Barrier()
                .threads(context.threads() - 1)
                .tolerance(BarrierStart.TOLERANCE)
                .stop(this::isCancelled)
                .log(lines::add);
        thread = new Thread(() -> run(barrier, program), "cinch-barrier");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Barrier barrier, QuadraticProgram program) {
        try {
            result = barrier.solve(program);
        } catch (OutOfMemoryError full) {
            // All that it allocated is garbage now, and the simplex method goes on alone.
            result = null;
        } catch (RuntimeException thrown) {
            fault = thrown;
        } finally {
            ended = true;
        }
    }

    private boolean isCancelled(long work) {
        barrierWork = work;
        return cancelled;
    }

    /** Whether there is an optimal point by the time that the simplex method has done so much work. */
    boolean isWonByBarrier(long simplexWork) {
        double due = speedup * (double) (simplexWork - simplexWorkAtStart);
        while (deterministic
                && !ended
                && barrierWork <= due
                && !context.effort().isStopped()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        while (!lines.isEmpty()) {
            String line = lines.remove();
            context.messages().send(Messages.Level.INFO, () -> line);
        }
        RuntimeException thrown = fault;
        if (thrown != null) {
            throw thrown;
        }
        BarrierResult found = result;
        return found != null && found.status() == BarrierStatus.OPTIMAL && (!deterministic || found.work() <= due);
    }

    @Nullable
    BarrierResult result() {
        return result;
    }

    /** Stops the other thread and waits for it, so that its memory is free for the search. */
    void close() {
        cancelled = true;
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
