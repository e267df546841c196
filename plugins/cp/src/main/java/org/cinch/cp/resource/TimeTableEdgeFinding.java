package org.cinch.cp.resource;

/**
 * Checks the energy in each window from an earliest start to a latest end, in quadratic time (Vilím 2011; Schutt, Feydy
 * and Stuckey 2013). It counts the profile, and what the tasks that start in the window must spend there beyond their
 * compulsory parts. Of those that can end after it, the one that would take the most at its earliest start is delayed
 * if that does not fit.
 */
final class TimeTableEdgeFinding implements Rule {
    /** Up to here, doubles hold all whole numbers. */
    private static final double EXACT = 0x1p53;

    private final TaskBounds bounds;
    private final EnergyWindows windows;
    private final Profile profile;

    /** By segment, the energy of the profile from its beginning on. */
    private final double[] energyFromSegment;

    /** By task, the energy of the profile from its earliest start on. */
    private final double[] energyFromStart;

    /** The tasks that have energy and are not fixed, by falling earliest start. */
    private final int[] candidates;

    private int candidateCount;

    TimeTableEdgeFinding(TaskBounds bounds, EnergyWindows windows) {
        this.bounds = bounds;
        this.windows = windows;
        profile = new Profile(bounds.count);
        energyFromSegment = new double[2 * bounds.count + 1];
        energyFromStart = new double[bounds.count];
        candidates = new int[bounds.count];
    }

    @Override
    public long propagate() {
        bounds.read();
        long work = 10L * bounds.count;
        if (!prepare()) {
            return work;
        }
        int[] byLatestEnd = bounds.byLatestEnd();
        double to = Double.POSITIVE_INFINITY;
        int first = 0;
        for (int position = bounds.count - 1; position >= 0 && !bounds.tasks.domain.isFailed(); position--) {
            int task = byLatestEnd[position];
            if (bounds.latestEnd[task] < to && bounds.hasEnergy(task) && !isFixed(task)) {
                to = bounds.latestEnd[task];
                while (bounds.earliestStart[candidates[first]] >= to) {
                    first++;
                }
                checkWindowsUpTo(to, first);
                work += 2L * (candidateCount - first);
            }
        }
        return work;
    }

    /** Returns whether there are windows to check, and all sums of their energies are exact. */
    private boolean prepare() {
        profile.build(bounds);
        energyFromSegment[profile.size] = 0;
        for (int segment = profile.size - 1; segment >= 0; segment--) {
            energyFromSegment[segment] = energyFromSegment[segment + 1] + energyOf(segment, profile.begin[segment]);
        }
        int[] byEarliestStart = bounds.byEarliestStart();
        candidateCount = 0;
        double reach = 0;
        double demands = bounds.capacity;
        for (int position = bounds.count - 1; position >= 0; position--) {
            int task = byEarliestStart[position];
            if (bounds.hasEnergy(task)) {
                reach = Math.max(reach, Math.max(-bounds.earliestStart[task], bounds.latestEnd[task]));
                demands += bounds.demand[task];
                if (!isFixed(task)) {
                    candidates[candidateCount++] = task;
                    energyFromStart[task] = energyFrom(bounds.earliestStart[task]);
                }
            }
        }
        return candidateCount > 0 && 4 * reach * demands < EXACT;
    }

    private void checkWindowsUpTo(double to, int first) {
        double energyAfter = energyFrom(to);
        double beyondProfile = 0;
        int greediest = -1;
        double greediestExtra = 0;
        for (int position = first; position < candidateCount; position++) {
            int task = candidates[position];
            double from = bounds.earliestStart[task];
            double counted = counted(task, to);
            double early = Math.min(bounds.earliestEnd[task], to);
            if (counted > 0) {
                beyondProfile += bounds.demand[task] * (counted - Math.max(0, early - bounds.latestStart[task]));
            }
            // A task that may be absent is of interest only if it fits nowhere.
            double extra =
                    bounds.demand[task] * (bounds.isPresent[task] ? early - from - counted : leastOverlap(task, to));
            if (extra > greediestExtra) {
                greediest = task;
                greediestExtra = extra;
            }
            double free = bounds.capacity * (to - from) - beyondProfile - (energyFromStart[task] - energyAfter);
            if (free < 0) {
                windows.overload(from, to);
                return;
            }
            if (free < greediestExtra) {
                windows.delay(
                        greediest, from, to, counted(greediest, to) + Math.floor(free / bounds.demand[greediest]) + 1);
            }
        }
    }

    /** The time in a window for which a task that starts in it is counted. */
    private double counted(int task, double to) {
        return bounds.isPresent[task] ? leastOverlap(task, to) : 0;
    }

    private double leastOverlap(int task, double to) {
        double overlap = to - bounds.latestStart[task];
        return overlap <= 0 ? 0 : Math.min(overlap, bounds.length[task]);
    }

    private boolean isFixed(int task) {
        return bounds.isPresent[task] && bounds.earliestStart[task] == bounds.latestStart[task];
    }

    private double energyFrom(double time) {
        int segment = profile.firstEndingAfter(time);
        return segment == profile.size ? 0 : energyFromSegment[segment + 1] + energyOf(segment, time);
    }

    private double energyOf(int segment, double from) {
        return profile.height[segment] * (profile.end[segment] - Math.max(from, profile.begin[segment]));
    }
}
