package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.mip.learning.Run.Decider;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;

/** Plans the runs of the learning search: each goes to the strategy that has had the least work for its weight. */
final class Portfolio {
    private static final double MODEL_ORDER_WEIGHT = 0.5;
    private static final long STRIDE_CONFLICTS = 100;

    private final Solutions solutions;
    private final Objective objective;
    private final boolean isStrict;
    private final Decider decider;
    private final List<Strategy> strategies = new ArrayList<>();

    /** By strategy, the sum of its runs' work, each over the weight that it had then. */
    private final double[] usage;

    /** The strategy of the current run; negative if that is a stride. */
    private int current = -1;

    private double weight;
    private double bestBefore = Double.POSITIVE_INFINITY;

    /** The assumptions of the run after an improvement. Without them, wide integers improve in steps of 1. */
    private List<BoundChange> stride = List.of();

    Portfolio(Search search) {
        solutions = search.solutions();
        objective = new Objective(search);
        isStrict = ModelOrder.isStrict(search.problem());
        int[] ordered = ModelOrder.columnsOf(search.problem());
        if (ordered.length > 0) {
            strategies.add(new Restarts(Decider.MODEL_ORDER, MODEL_ORDER_WEIGHT));
        }
        // A deduction that is put down to all bounds of its variables gives activity to splits that mean nothing.
        boolean isExplained = SearchChoice.of(search).isExplained();
        decider = isExplained ? Decider.ACTIVITY : Decider.BINARIES_FIRST;
        strategies.add(new Restarts(decider, 1));
        Domain domain = search.domain();
        if (isExplained && IntStream.range(0, domain.size()).anyMatch(domain::isBinary)) {
            strategies.add(new Restarts(Decider.BINARIES_FIRST, 0.5));
        }
        if (!objective.isConstant()) {
            strategies.add(new ObjectiveProbes(search, objective, decider));
            if (search.settings().get(LearningPlugins.NEIGHBOURHOODS)) {
                strategies.add(new NeighbourhoodRuns(search, ordered, objective.loneVariable(), decider));
            }
        }
        usage = new double[strategies.size()];
    }

    /** Hears that the tree has moved to another node. */
    void enterNode() {
        stride = List.of();
    }

    /** Plans a run, with the domain at the node. */
    Run next() {
        bestBefore = solutions.bestObjective();
        current = -1;
        if (isStrict) {
            return new Run(Decider.MODEL_ORDER, true, Long.MAX_VALUE);
        }
        if (!stride.isEmpty()) {
            return new Run(stride, 0, decider, true, STRIDE_CONFLICTS);
        }
        for (int index = 0; index < usage.length; index++) {
            double claim = strategies.get(index).weight();
            if (claim == 0) {
                // It does not save up while it waits. The first strategy always applies.
                usage[index] = usage[0];
            } else if (current < 0 || usage[index] < usage[current]) {
                current = index;
                weight = claim;
            }
        }
        return strategies.get(current).next();
    }

    /** Hears how the planned run has gone. */
    void ended(Run.Report report) {
        if (current >= 0) {
            usage[current] += (report.work() + 1) / weight;
            strategies.get(current).ended(report);
        }
        double best = solutions.bestObjective();
        stride = best < bestBefore ? objective.boundsFor(best - 2 * (bestBefore - best)) : List.of();
    }
}
