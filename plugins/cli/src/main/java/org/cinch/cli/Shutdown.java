package org.cinch.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM during a solve into an interrupt, so that the result so far is still reported. */
final class Shutdown implements Runnable {
    /** How long a solver that ignores the interrupt can keep the process alive. */
    private static final int GRACE_SECONDS = 10;

    private final Thread worker = Thread.currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean deferring;
    private volatile ExitStatus status = ExitStatus.FAULT;

    private Shutdown() {}

    /** Watches over the calling thread. */
    static Shutdown install() {
        Shutdown shutdown = new Shutdown();
        Runtime.getRuntime().addShutdownHook(new Thread(shutdown, "shutdown"));
        return shutdown;
    }

    /** Until this is called there is nothing to report, and a signal ends the process at once. */
    void deferSignals() {
        deferring = true;
    }

    void finished(ExitStatus finalStatus) {
        status = finalStatus;
        done.countDown();
    }

    @Override
    public void run() {
        if (!deferring || done.getCount() == 0) {
            return;
        }
        worker.interrupt();
        try {
            if (done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                // Once a shutdown has begun, only halting can replace the signal's exit status.
                Runtime.getRuntime().halt(status.code());
            }
        } catch (InterruptedException stopWaiting) {
            Thread.currentThread().interrupt();
        }
    }
}
