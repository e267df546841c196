package org.cinch.cp.resource;

import org.cinch.search.Effort;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Keeps the compulsory parts of the tasks within the capacity, and the other tasks off the times at which those leave
 * no room. Once all is fixed, this alone decides a {@link Cumulative}.
 */
final class TimeTabling implements Rule {
    private final Tasks tasks;
    private final Domain domain;
    private final TaskBounds forward;
    private final TaskBounds backward;
    private final Profile profile;
    private final Profile reversedProfile;
    private final ProfileSweep forwardSweep;
    private final ProfileSweep backwardSweep;
    private final ProfileChanges changes;
    private final Loads loads;
    private final DeductionLog log;
    private final Reason tooLarge = this::explainSingleTask;
    private final Reason peak = this::explainPeak;
    private final Reason crowded = this::explainDemand;

    TimeTabling(TaskBounds forward, TaskBounds backward, DeductionLog log, Effort effort) {
        this.forward = forward;
        this.backward = backward;
        this.log = log;
        tasks = forward.tasks;
        domain = tasks.domain;
        profile = new Profile(tasks.count);
        reversedProfile = new Profile(tasks.count);
        changes = new ProfileChanges(forward);
        loads = new Loads(tasks, effort);
        forwardSweep = new ProfileSweep(forward, profile, loads, log);
        backwardSweep = new ProfileSweep(backward, reversedProfile, new Loads(backward.tasks, effort), log);
    }

    @Override
    public long propagate() {
        forward.read();
        backward.read();
        long work = 3L * tasks.count;
        if (changes.update()) {
            profile.build(forward);
            reversedProfile.reverse(profile);
            work += 5L * tasks.count;
        }
        raiseCapacity();
        for (int task = 0; task < tasks.count && !domain.isFailed(); task++) {
            int changeCount = domain.changeCount();
            if (!tasks.hasOnlyStarts || forward.demand[task] > forward.capacity) {
                fitAlone(task);
                limitDemand(task);
            }
            if (changes.mayMoveEarliestStart(task)) {
                forwardSweep.sweep(task);
                work += 4;
            }
            if (changes.mayMoveLatestEnd(task)) {
                backwardSweep.sweep(task);
                work += 4;
            }
            if (domain.changeCount() > changeCount) {
                changes.forget(task);
            }
        }
        if (domain.isFailed()) {
            changes.forgetAll();
        }
        return work;
    }

    private void raiseCapacity() {
        if (profile.peak > tasks.capacity.lower(domain)) {
            int segment = 0;
            while (profile.height[segment] < profile.peak) {
                segment++;
            }
            // The middle of the segment leaves the tasks in it the most room to move either way.
            double time = Math.floor(0.5 * (profile.begin[segment] + profile.end[segment] - 1));
            tasks.capacity.tighten(Side.LOWER, profile.peak, domain, peak, log.add(Loads.NO_TASK, time, 0, 0));
        }
    }

    /** A task that is present and takes some time demands at most the capacity. */
    private void fitAlone(int task) {
        boolean lasts = forward.length[task] > 0;
        if (forward.isPresent[task] && lasts) {
            tasks.demands[task].tighten(Side.UPPER, forward.capacity, domain, tooLarge, task);
            tasks.capacity.tighten(Side.LOWER, forward.demand[task], domain, tooLarge, task);
        } else if (forward.demand[task] > forward.capacity && (forward.isPresent[task] || lasts)) {
            (lasts ? tasks.presences : tasks.durations)[task].tighten(Side.UPPER, 0, domain, tooLarge, task);
        }
    }

    /** A task gets no more than the others leave of the capacity during its compulsory part. */
    private void limitDemand(int task) {
        Quantity demand = tasks.demands[task];
        if (!demand.isVariable()
                || !forward.isPresent[task]
                || forward.latestStart[task] >= forward.earliestEnd[task]) {
            return;
        }
        for (int segment = profile.firstEndingAfter(forward.latestStart[task]);
                segment < profile.size && profile.begin[segment] < forward.earliestEnd[task];
                segment++) {
            double most = forward.capacity - profile.height[segment] + forward.demand[task];
            if (most < demand.upper(domain)) {
                double time = Math.max(profile.begin[segment], forward.latestStart[task]);
                demand.tighten(Side.UPPER, most, domain, crowded, log.add(task, time, 0, 0));
            }
        }
    }

    private void explainPeak(int entry, Explanation explanation) {
        double load = tasks.capacity.deduced(Side.LOWER, explanation);
        loads.explain(log.first(entry), log.first(entry), load, Loads.NO_TASK, explanation);
    }

    private void explainSingleTask(int task, Explanation explanation) {
        tasks.presences[task].add(Side.LOWER, explanation);
        tasks.durations[task].add(Side.LOWER, explanation);
        tasks.demands[task].add(Side.LOWER, explanation);
        tasks.capacity.add(Side.UPPER, explanation);
    }

    private void explainDemand(int entry, Explanation explanation) {
        int task = log.task(entry);
        double time = log.first(entry);
        double load =
                tasks.capacity.add(Side.UPPER, explanation) - tasks.demands[task].deduced(Side.UPPER, explanation);
        loads.addRunning(task, time, time, explanation);
        loads.explain(time, time, load, task, explanation);
    }
}
