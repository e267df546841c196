package org.cinch.cp.resource;

/**
 * The overload check and edge finding on a machine, in time n log n (Vilím 2004). Theta holds the tasks that must end
 * by some time. If they can't with one more task among them, that one is the last of those that make this so. It is
 * delayed until after these; {@link DetectablePrecedences} then finds that it follows the rest of theta too.
 */
final class EdgeFinding implements Rule {
    private final TaskBounds bounds;
    private final EnergyWindows windows;
    private final ThetaLambdaTree tree;

    EdgeFinding(TaskBounds bounds, EnergyWindows windows) {
        this.bounds = bounds;
        this.windows = windows;
        tree = new ThetaLambdaTree(bounds);
    }

    @Override
    public long propagate() {
        bounds.read();
        tree.clear();
        for (int task = 0; task < bounds.count; task++) {
            if (bounds.hasEnergy(task) && bounds.isPresent[task]) {
                tree.putInTheta(task);
            } else if (bounds.hasEnergy(task)) {
                tree.putInLambda(task);
            }
        }
        int[] byLatestEnd = bounds.byLatestEnd();
        for (int position = bounds.count - 1; position >= 0 && !bounds.tasks.domain.isFailed(); position--) {
            int last = byLatestEnd[position];
            if (bounds.hasEnergy(last)) {
                check(bounds.latestEnd[last]);
                if (bounds.isPresent[last]) {
                    tree.putInLambda(last);
                }
            }
        }
        return bounds.count * (6L + 4L * tree.depth());
    }

    /** The windows reach as far as the overload does, which makes the premises weaker. */
    private void check(double deadline) {
        if (tree.end() > deadline) {
            windows.overload(tree.start(), tree.end() - 1);
            return;
        }
        while (tree.endWithOne() > deadline) {
            int task = tree.worst();
            if (tree.endWithOne() > bounds.earliestEnd[task]) {
                windows.delay(task, tree.startWithOne(), tree.endWithOne() - 1, bounds.length[task]);
            }
            tree.remove(task);
        }
    }
}
