package org.cinch.cp.resource;

import java.util.Arrays;
import org.cinch.search.Effort;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Makes and explains the deductions that come from energy, which is demand times time. A window of time holds at most
 * its length times the capacity. A task of at least length p that ends at or after {@code from + p} and starts by
 * {@code to - p} spends at least p in the window. Overload checks and both kinds of edge finding only find the windows.
 */
final class EnergyWindows {
    private static final int NO_TASK = -1;

    private final Tasks tasks;
    private final DeductionLog log;
    private final Effort effort;
    private final int[] byRisingEnergy;
    private final double[] overlaps;
    private final Reason overloaded = this::explainOverload;
    private final Reason delayed = this::explainDelay;

    EnergyWindows(Tasks tasks, DeductionLog log, Effort effort) {
        this.tasks = tasks;
        this.log = log;
        this.effort = effort;
        double[] energies = new double[tasks.count];
        Arrays.setAll(
                energies, task -> tasks.durations[task].lower(tasks.domain) * tasks.demands[task].lower(tasks.domain));
        byRisingEnergy = new TaskOrder(energies).sorted();
        overlaps = new double[tasks.count];
    }

    /** Fails the domain, since the tasks spend more in a window than it holds. */
    void overload(double from, double to) {
        tasks.domain.fail(overloaded, log.add(NO_TASK, from, to, 0));
    }

    /**
     * Delays a task that at its earliest start would overlap a window by an amount for which the others leave no room.
     */
    void delay(int task, double from, double to, double overlap) {
        if (tasks.isDelayedBy(task, to - overlap + 1)) {
            tasks.delay(task, to - overlap + 1, delayed, log.add(task, from, to, overlap));
        }
    }

    private void explainOverload(int entry, Explanation explanation) {
        explainEnergy(log.first(entry), log.second(entry), NO_TASK, 0, explanation);
    }

    private void explainDelay(int tag, Explanation explanation) {
        int entry = Tasks.entryOf(tag);
        int task = log.task(entry);
        double from = log.first(entry);
        double to = log.second(entry);
        double start = tasks.explainDelay(task, to - log.third(entry) + 1, tag, explanation);
        // A lesser delay follows from a greater overlap, and so from less energy of the others.
        double most = Math.min(
                tasks.durations[task].lower(explanation), Math.min(to, tasks.earliestEnd(task, explanation)) - from);
        double overlap = Math.min(most, to - start + 1);
        double energy = overlap * tasks.demands[task].add(Side.LOWER, explanation);
        tasks.addEndsFrom(task, explainEnergy(from, to, task, energy, explanation) + overlap, explanation);
        tasks.durations[task].addAtLeast(overlap, explanation);
    }

    /**
     * Adds premises under which the other tasks leave less than some energy to one. What they have to spare first drops
     * small tasks, and then widens the window.
     *
     * @return the beginning of the widened window
     */
    private double explainEnergy(double from, double to, int excluded, double energy, Explanation explanation) {
        effort.charge(4L * tasks.count);
        double capacity = tasks.capacity.add(Side.UPPER, explanation);
        double spare = energy - capacity * (to - from) - 1;
        for (int task = 0; task < tasks.count; task++) {
            overlaps[task] = task == excluded ? 0 : overlap(task, from, to, explanation);
            spare += overlaps[task] > 0 ? overlaps[task] * tasks.demands[task].lower(explanation) : 0;
        }
        for (int task : byRisingEnergy) {
            double overlap = overlaps[task];
            double own = overlap > 0 ? overlap * tasks.demands[task].lower(explanation) : 0;
            if (own <= spare && (own == 0 || !tasks.holdsGlobally(task, from + overlap, to - overlap))) {
                spare -= own;
                overlaps[task] = 0;
            }
        }
        double widening = Math.floor(spare / Math.max(1, capacity));
        double wideFrom = from - Math.ceil(0.5 * widening);
        double wideTo = to + Math.floor(0.5 * widening);
        for (int task = 0; task < tasks.count; task++) {
            if (overlaps[task] > 0) {
                tasks.addPresent(task, explanation);
                tasks.addEndsFrom(task, wideFrom + overlaps[task], explanation);
                tasks.addStartsBy(task, wideTo - overlaps[task], explanation);
                tasks.durations[task].addAtLeast(overlaps[task], explanation);
                tasks.demands[task].add(Side.LOWER, explanation);
            }
        }
        return wideFrom;
    }

    /** The least time that a task was sure to spend in a window, if that is positive. */
    private double overlap(int task, double from, double to, Explanation explanation) {
        // The current bounds are cheaper to read than the earlier ones, and no wider.
        if (tasks.earliestEnd(task) <= from || tasks.latestStart(task) >= to || !tasks.wasPresent(task, explanation)) {
            return 0;
        }
        return Math.min(
                Math.min(tasks.durations[task].lower(explanation), to - from),
                Math.min(tasks.earliestEnd(task, explanation) - from, to - tasks.latestStart(task, explanation)));
    }
}
