package org.cinch.cp.resource;

import org.cinch.search.Effort;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.eclipse.collections.api.block.comparator.primitive.IntComparator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A task that must start before another can end comes first on their machine. Each task is delayed until all such can
 * be complete, in time n log n (Vilím 2004). Once all is fixed, this alone decides a {@link NoOverlap}.
 */
final class DetectablePrecedences implements Rule, Reason {
    private final TaskBounds bounds;
    private final Tasks tasks;
    private final DeductionLog log;
    private final Effort effort;
    private final ThetaLambdaTree tree;

    /** The least duration of a task that counts. */
    private final int shortest;

    // While explaining: the tasks that came first, and for each its earliest start and its length.
    private final IntArrayList predecessors = new IntArrayList();
    private final double[] starts;
    private final double[] lengths;
    private final IntComparator byFallingStart;

    DetectablePrecedences(TaskBounds bounds, boolean strict, DeductionLog log, Effort effort) {
        this.bounds = bounds;
        this.log = log;
        this.effort = effort;
        tasks = bounds.tasks;
        tree = new ThetaLambdaTree(bounds);
        shortest = strict ? 0 : 1;
        starts = new double[bounds.count];
        lengths = new double[bounds.count];
        byFallingStart = (first, second) -> Double.compare(starts[second], starts[first]);
    }

    @Override
    public long propagate() {
        bounds.read();
        tree.clear();
        int[] byLatestStart = bounds.byLatestStart();
        int next = 0;
        for (int task : bounds.byEarliestEnd()) {
            for (; next < bounds.count && bounds.latestStart[byLatestStart[next]] < bounds.earliestEnd[task]; next++) {
                int other = byLatestStart[next];
                if (bounds.isPresent[other] && bounds.length[other] >= shortest) {
                    tree.putInTheta(other);
                }
            }
            if (!bounds.isAbsent[task] && bounds.length[task] >= shortest && tasks.isDelayedBy(task, tree.end())) {
                double start = tree.endWithout(task);
                if (tasks.isDelayedBy(task, start)) {
                    tasks.delay(task, start, this, log.add(task, start, bounds.earliestEnd[task], 0));
                }
            }
        }
        return bounds.count * (6L + 2L * tree.depth());
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        int entry = Tasks.entryOf(tag);
        int task = log.task(entry);
        double start = tasks.explainDelay(task, log.first(entry), tag, explanation);
        findPredecessors(task, log.second(entry), explanation);
        double from = start - keepEnoughFor(start);
        double lastStart = Double.NEGATIVE_INFINITY;
        for (int position = 0; position < predecessors.size(); position++) {
            lastStart = Math.max(lastStart, tasks.latestStart(predecessors.get(position), explanation));
        }
        tasks.addEndsFrom(task, lastStart + 1, explanation);
        tasks.durations[task].addAtLeast(shortest, explanation);
        for (int position = 0; position < predecessors.size(); position++) {
            int other = predecessors.get(position);
            tasks.addPresent(other, explanation);
            tasks.addStartsBy(other, lastStart, explanation);
            tasks.addEndsFrom(other, from + lengths[other], explanation);
            tasks.durations[other].addAtLeast(lengths[other], explanation);
        }
    }

    private void findPredecessors(int task, double end, Explanation explanation) {
        effort.charge(2L * tasks.count);
        predecessors.clear();
        for (int other = 0; other < tasks.count; other++) {
            // The current bounds are cheaper to read than the earlier ones, and no wider.
            if (other != task
                    && tasks.latestStart(other) < end
                    && tasks.latestStart(other, explanation) < end
                    && tasks.wasPresent(other, explanation)) {
                lengths[other] = tasks.durations[other].lower(explanation);
                starts[other] = tasks.earliestEnd(other, explanation) - lengths[other];
                if (lengths[other] >= shortest) {
                    predecessors.add(other);
                }
            }
        }
        predecessors.sortThis(byFallingStart);
    }

    /** Keeps few of the predecessors that can't be complete before a time, and returns the sum of their lengths. */
    private double keepEnoughFor(double time) {
        int last = 0;
        double sum = lengths[predecessors.get(0)];
        while (starts[predecessors.get(last)] + sum < time) {
            sum += lengths[predecessors.get(++last)];
        }
        double from = starts[predecessors.get(last)];
        for (int position = predecessors.size() - 1; position >= 0; position--) {
            double length = lengths[predecessors.get(position)];
            if (position > last || (position < last && from + sum - length >= time)) {
                sum -= position < last ? length : 0;
                predecessors.removeAtIndex(position);
            }
        }
        return sum;
    }
}
