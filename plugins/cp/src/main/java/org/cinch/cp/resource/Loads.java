package org.cinch.cp.resource;

import java.util.Arrays;
import org.cinch.search.Effort;
import org.cinch.state.Explanation;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Explains that a resource is loaded at some time by the compulsory parts of few tasks. */
final class Loads {
    static final int NO_TASK = -1;

    private final Tasks tasks;
    private final Effort effort;
    private final int[] byFallingDemand;
    private final IntArrayList covering = new IntArrayList();

    Loads(Tasks tasks, Effort effort) {
        this.tasks = tasks;
        this.effort = effort;
        byFallingDemand = new TaskOrder(Arrays.stream(tasks.demands)
                        .mapToDouble(demand -> -demand.lower(tasks.domain))
                        .toArray())
                .sorted();
    }

    /**
     * Adds premises under which tasks other than one take at least a load at each of the times from first to last.
     * Tasks that need no premise are taken first, and then those of the greatest demand.
     */
    void explain(double first, double last, double load, int excluded, Explanation explanation) {
        effort.charge(tasks.count);
        double missing = load;
        covering.clear();
        for (int task : byFallingDemand) {
            // The current bounds are cheaper to read than the earlier ones, and no wider.
            if (tasks.latestStart(task) <= first && tasks.earliestEnd(task) > last && task != excluded) {
                if (tasks.holdsGlobally(task, last + 1, first)) {
                    missing -= tasks.demands[task].add(Side.LOWER, explanation);
                } else {
                    covering.add(task);
                }
            }
        }
        for (int position = 0; missing > 0; position++) {
            int task = covering.get(position);
            double demand = Math.min(missing, tasks.demands[task].lower(explanation));
            if (demand > 0
                    && tasks.wasPresent(task, explanation)
                    && tasks.latestStart(task, explanation) <= first
                    && tasks.earliestEnd(task, explanation) > last) {
                addRunning(task, first, last, explanation);
                tasks.demands[task].addAtLeast(demand, explanation);
                missing -= demand;
            }
        }
    }

    /** Adds the premises that a task runs at each of the times from first to last. */
    void addRunning(int task, double first, double last, Explanation explanation) {
        tasks.addPresent(task, explanation);
        tasks.addStartsBy(task, first, explanation);
        tasks.addEndsFrom(task, last + 1, explanation);
    }
}
