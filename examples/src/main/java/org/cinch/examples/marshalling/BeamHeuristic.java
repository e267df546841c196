package org.cinch.examples.marshalling;

import java.util.Arrays;
import java.util.List;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Effort;
import org.cinch.search.Search;

/**
 * Joins the beam search to Cinch. Any heuristic of your own needs the same three parts: a rule for when it runs, a way
 * from the node to its own terms, and a way from its answer back to the columns.
 */
final class BeamHeuristic implements Heuristic {
    private static final int WIDTH_BELOW_ROOT = 5;
    private static final double WORK_SHARE = 0.1;

    private final Search search;
    private final Sorts sorts;
    private final int[] columns;
    private final int width;

    BeamHeuristic(Search search, Sorts sorts, int width) {
        this.search = search;
        this.sorts = sorts;
        this.width = width;
        columns = search.problem().columns(sorts);
    }

    /** It runs first of all, and then whenever it has had less than its share of the work, but not in sub-MIPs. */
    @Override
    public boolean isDue(Timing timing) {
        Effort effort = search.effort();
        return search.subsolver().nesting() == 0 && effort.ownWork() <= WORK_SHARE * effort.work();
    }

    /** A wide beam starts from the bay itself, and narrow ones from the moves that the tree has chosen. */
    @Override
    public void run(Timing timing) {
        sorts.replay(sorts.fixedMoves(search.domain(), columns)).ifPresent(layout -> {
            boolean isFirst = search.effort().ownWork() == 0;
            BeamSearch beam = new BeamSearch(layout, isFirst ? width : Math.min(width, WIDTH_BELOW_ROOT));
            beam.run(search.effort()::isStopped).map(NormalForm::of).ifPresent(this::submit);
            search.effort().charge(beam.work());
        });
    }

    /** The kernel checks the point, so a mistake here could lose a plan, but never give a wrong one. */
    private void submit(List<Move> plan) {
        if (plan.size() <= sorts.steps().size()) {
            double[] values = new double[search.problem().columnCount()];
            Arrays.setAll(values, search.domain()::globalLower);
            for (int step = 0; step < plan.size(); step++) {
                values[columns[step]] = plan.get(step).code(sorts.start().stacks());
            }
            values[columns[sorts.steps().size()]] = plan.size();
            search.solutions().submit(values);
        }
    }
}
