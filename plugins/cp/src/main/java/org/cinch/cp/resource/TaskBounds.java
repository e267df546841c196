package org.cinch.cp.resource;

import org.cinch.state.Domain;

/**
 * The bounds of some {@link Tasks} as they were last read. A task is taken at its least duration and demand. What a
 * rule concludes from them holds all the more for the tighter bounds that its own deductions bring about.
 */
final class TaskBounds {
    final Tasks tasks;
    final int count;
    final double[] earliestStart;
    final double[] earliestEnd;
    final double[] latestStart;
    final double[] latestEnd;
    final double[] length;
    final double[] demand;
    final boolean[] isPresent;
    final boolean[] isAbsent;
    double capacity;

    private final TaskOrder byEarliestStart;
    private final TaskOrder byEarliestEnd;
    private final TaskOrder byLatestStart;
    private final TaskOrder byLatestEnd;

    TaskBounds(Tasks tasks) {
        this.tasks = tasks;
        count = tasks.count;
        earliestStart = new double[count];
        earliestEnd = new double[count];
        latestStart = new double[count];
        latestEnd = new double[count];
        length = new double[count];
        demand = new double[count];
        isPresent = new boolean[count];
        isAbsent = new boolean[count];
        byEarliestStart = new TaskOrder(earliestStart);
        byEarliestEnd = new TaskOrder(earliestEnd);
        byLatestStart = new TaskOrder(latestStart);
        byLatestEnd = new TaskOrder(latestEnd);
        readQuantities();
    }

    void read() {
        if (!tasks.hasOnlyStarts) {
            readQuantities();
        }
        Domain domain = tasks.domain;
        for (int task = 0; task < count; task++) {
            double lower = domain.lower(tasks.starts[task]);
            double upper = domain.upper(tasks.starts[task]);
            earliestStart[task] = tasks.isReversed ? -upper - length[task] : lower;
            latestStart[task] = tasks.isReversed ? -lower - length[task] : upper;
            earliestEnd[task] = earliestStart[task] + length[task];
            latestEnd[task] = latestStart[task] + length[task];
        }
    }

    private void readQuantities() {
        Domain domain = tasks.domain;
        capacity = tasks.capacity.upper(domain);
        for (int task = 0; task < count; task++) {
            length[task] = tasks.durations[task].lower(domain);
            demand[task] = tasks.demands[task].lower(domain);
            isPresent[task] = tasks.isPresent(task);
            isAbsent[task] = tasks.presences[task].upper(domain) <= 0;
        }
    }

    /** Whether a task is sure to take some of the resource from its latest start to its earliest end. */
    boolean hasCompulsoryPart(int task) {
        return latestStart[task] < earliestEnd[task] && isPresent[task] && demand[task] > 0;
    }

    /** Whether a task that may be present would take some of the resource for some time. */
    boolean hasEnergy(int task) {
        return !isAbsent[task] && length[task] > 0 && demand[task] > 0;
    }

    int[] byEarliestStart() {
        return byEarliestStart.sorted();
    }

    int[] byEarliestEnd() {
        return byEarliestEnd.sorted();
    }

    int[] byLatestStart() {
        return byLatestStart.sorted();
    }

    int[] byLatestEnd() {
        return byLatestEnd.sorted();
    }
}
