package org.cinch.cp.resource;

import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Moves each task past the segments of the profile that leave no room for it. It does so in steps of the task's length,
 * each of which is explained by a single time (Schutt, Feydy, Stuckey and Wallace 2011). Such premises are the weakest.
 */
final class ProfileSweep implements Reason {
    /** A segment that would take more steps is passed in one, which is explained by a stretch of time. */
    private static final int MOST_STEPS = 4;

    /** Marks, in place of the task, a step that rests on the entry before it, since the start could not be moved. */
    private static final int CONTINUED = -1;

    private final TaskBounds bounds;
    private final Tasks tasks;
    private final Profile profile;
    private final Loads loads;
    private final DeductionLog log;

    ProfileSweep(TaskBounds bounds, Profile profile, Loads loads, DeductionLog log) {
        this.bounds = bounds;
        this.tasks = bounds.tasks;
        this.profile = profile;
        this.loads = loads;
        this.log = log;
    }

    void sweep(int task) {
        double room = bounds.capacity - bounds.demand[task];
        if (room < profile.peak && room >= 0 && !bounds.isAbsent[task]) {
            sweep(task, room);
        }
    }

    private void sweep(int task, double room) {
        boolean isPresent = bounds.isPresent[task];
        // Backwards, a task that may be longer can start earlier than at its least duration.
        double start = isPresent ? tasks.earliestStart(task) : bounds.earliestStart[task];
        double end = bounds.earliestEnd[task];
        double length = bounds.length[task];
        if (isPresent && start == bounds.latestStart[task]) {
            return;
        }
        int firstEntry = log.size();
        for (int segment = profile.firstEndingAfter(start);
                segment < profile.size && profile.begin[segment] < end;
                segment++) {
            double begin = profile.begin[segment];
            double until = profile.end[segment];
            boolean isOwn = isPresent && bounds.latestStart[task] <= begin && begin < bounds.earliestEnd[task];
            while (profile.height[segment] > room && !isOwn && start < Math.min(end, until)) {
                double first = Math.min(end, until) - 1;
                double last = length > 0 && until - first > MOST_STEPS * length ? until - 1 : first;
                start = last + 1;
                end = Math.max(end, start + length);
                int entry = log.add(isPresent || log.size() == firstEntry ? task : CONTINUED, begin, first, last);
                if (isPresent || start > bounds.latestStart[task]) {
                    tasks.delay(task, start, this, entry);
                    if (!isPresent || tasks.domain.isFailed()) {
                        return;
                    }
                }
            }
        }
        if (!isPresent && log.size() > firstEntry) {
            log.truncate(firstEntry);
        }
    }

    /** A task that ends after the first time of a step, and can't run at any up to the last, starts after the last. */
    @Override
    public void explain(int tag, Explanation explanation) {
        int lastEntry = Tasks.entryOf(tag);
        int firstEntry = lastEntry;
        while (log.task(firstEntry) == CONTINUED) {
            firstEntry--;
        }
        int task = log.task(firstEntry);
        double start = tasks.explainDelay(task, log.third(lastEntry) + 1, tag, explanation);
        double load =
                tasks.capacity.add(Side.UPPER, explanation) + 1 - tasks.demands[task].add(Side.LOWER, explanation);
        for (int entry = lastEntry; entry >= firstEntry; entry--) {
            double last = Math.max(log.first(entry), start - 1);
            double first = Math.min(log.second(entry), last);
            loads.explain(first, last, load, task, explanation);
            if (first < last) {
                tasks.durations[task].addAtLeast(1, explanation);
            }
            if (entry == firstEntry) {
                tasks.addEndsFrom(task, first + 1, explanation);
            } else {
                start = first + 1 - tasks.durations[task].add(Side.LOWER, explanation);
            }
        }
    }
}
