package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import org.cinch.tree.Subproblem;
import org.jspecify.annotations.Nullable;

/** What the coordinator tells one worker in one round. */
public final class WorkOrder {
    public final int worker;
    public final long round;

    /** The incumbent, if it is new. */
    double @Nullable [] incumbent;

    final SharedInformation shared = new SharedInformation();

    /** By rising bound. */
    public final List<Subproblem> subproblems = new ArrayList<>();

    /** How many subproblems to give back, at most. */
    int release;

    /** Whether to answer with a {@link WorkReport#copy}. */
    public boolean wantsCopy;

    /** Whether to end, which the worker does at once. */
    public boolean stop;

    WorkOrder(int worker, long round) {
        this.worker = worker;
        this.round = round;
    }
}
