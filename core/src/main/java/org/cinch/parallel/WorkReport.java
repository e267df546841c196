package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import org.cinch.engine.Ending;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/** What one worker has done in one round. */
public final class WorkReport {
    public final int worker;
    public final SharedInformation shared = new SharedInformation();
    public final List<Observation> observations = new ArrayList<>();
    final List<Runnable> messages = new ArrayList<>();

    /** The subproblems that it no longer holds, and has not solved. */
    public final List<Subproblem> released = new ArrayList<>();

    /** If it was asked for: all that the worker held at that moment, or had released in this round. */
    public @Nullable List<Subproblem> copy;

    public WorkerState state;
    public long nodes;
    public long work;
    public long lpIterations;

    /** Set in a worker's last report. {@link Ending#EXHAUSTED} speaks for the whole tree. */
    public @Nullable Ending ending;

    /** The limit that has ended it. */
    public @Nullable Status limit;

    public WorkReport(int worker, WorkerState state) {
        this.worker = worker;
        this.state = state;
    }

    /**
     * A milestone, with the worker's own totals.
     *
     * @param progress what it saw
     * @param solution the solution, if the milestone is an incumbent
     */
    @SuppressWarnings("ArrayRecordComponent") // Observations are never compared.
    public record Observation(Progress progress, double @Nullable [] solution) {}
}
