package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Probe;
import org.cinch.search.Search;

/**
 * Decides which binaries are probed, and for how long (Achterberg 2007, 10.6). Those in many rows come first, a later
 * call goes on with those that have had the fewest turns, and a call that achieves nothing is the last.
 */
final class Probing implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 60;

    /** Each fixing or aggregation pays for this many further probes of average cost. */
    private static final long PROBES_PER_SUCCESS = 10;

    private static final int MOST_FRUITLESS_PROBES = 1000;

    /** The most that successes can multiply the allowance by. */
    private static final long MOST_EXTENSION = 10;

    private final Presolving presolving;
    private final int[] turns;
    private boolean fruitless;

    Probing(Presolving presolving) {
        this.presolving = presolving;
        turns = new int[presolving.columns().size()];
    }

    @Override
    public void presolve() {
        List<MatrixColumn> candidates = new ArrayList<>();
        for (MatrixColumn column : presolving.columns()) {
            if (column.isBinary() && !column.isRemoved() && !fruitless) {
                candidates.add(column);
            }
        }
        if (!candidates.isEmpty()) {
            candidates.sort(this::compare);
            presolving.withSearch(search -> probe(search, candidates));
        }
    }

    private int compare(MatrixColumn first, MatrixColumn second) {
        int byTurns = Integer.compare(turns[first.index()], turns[second.index()]);
        return byTurns != 0 ? byTurns : Integer.compare(second.size(), first.size());
    }

    private void probe(Search search, List<MatrixColumn> candidates) {
        try (Probe probe = search.probe()) {
            Prober prober = new Prober(presolving, search, probe);
            boolean feasible = probe.propagate();
            Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
            long reserve = MOST_EXTENSION * allowance.remaining();
            long start = presolving.effort().work();
            int probes = 0;
            int lastSuccess = 0;
            for (MatrixColumn column : candidates) {
                if (!feasible || !allowance.lasts() || probes - lastSuccess > MOST_FRUITLESS_PROBES) {
                    break;
                }
                if (!column.isRemoved() && !search.domain().isFixed(column.index())) {
                    probes++;
                    boolean success = prober.examine(column, turns[column.index()]++ == 0);
                    feasible = !search.domain().isFailed();
                    if (success) {
                        long reward = PROBES_PER_SUCCESS * (presolving.effort().work() - start) / probes;
                        allowance.extend(Math.min(reward, reserve));
                        reserve -= Math.min(reward, reserve);
                        lastSuccess = probes;
                    }
                }
            }
            fruitless = lastSuccess == 0;
            prober.finish();
        }
    }
}
