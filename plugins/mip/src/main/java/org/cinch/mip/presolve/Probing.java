package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.parameter.Parameter;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Probe;
import org.cinch.search.Search;

/**
 * Decides for how long binaries are probed (Achterberg 2007, 10.6). It starts with a small allowance, and each success
 * earns a share of what the search would otherwise spend on it. A later call goes on with the binaries that have had
 * the fewest turns, and a call that removes no column is the last.
 */
final class Probing implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 100;

    static final Parameter<Integer> MOST_EXTENSION = Parameter.integer(
            "probing.extension", 15, 0, 1000, "The most that successes can multiply the first allowance of work by.");

    private static final long MOST_EXTENSION_IN_SUB_MIP = 4;

    /** A removed column earns this much for each entry of an average one. */
    private static final long WORK_PER_REMOVED_ENTRY = 4000;

    /** But at least, a probe that removes any pays for this many more of average cost. */
    private static final long PROBES_PER_SUCCESS = 10;

    /** Where probes are dear, that is cut to this multiple of what the columns earn: a few of very many don't pay. */
    private static final long MOST_OVERPAYMENT = 16;

    /** So many probes pay for themselves, within some work, since fewer would say too little about the rest. */
    private static final int SAMPLE = 64;

    private static final long MOST_SAMPLE_WORK = 10_000_000;

    private static final long WORK_PER_STRONGER_ROW = 2000;
    private static final long WORK_PER_IMPLICATION = 100;

    private final Presolving presolving;
    private final int[] turns;
    private long reserve = -1;
    private boolean fruitless;

    Probing(Presolving presolving) {
        this.presolving = presolving;
        turns = new int[presolving.columns().size()];
    }

    @Override
    public void presolve() {
        List<MatrixColumn> candidates = new ArrayList<>();
        int columns = 0;
        for (MatrixColumn column : presolving.columns()) {
            columns += column.isOpen() ? 1 : 0;
            if (column.isBinary() && !column.isRemoved() && !fruitless) {
                candidates.add(column);
            }
        }
        if (!candidates.isEmpty()) {
            candidates.sort(this::compare);
            long workPerRemoval = WORK_PER_REMOVED_ENTRY * presolving.nonzeros() / Math.max(1, columns);
            presolving.withSearch(search -> probe(search, candidates, workPerRemoval));
        }
    }

    private int compare(MatrixColumn first, MatrixColumn second) {
        int byTurns = Integer.compare(turns[first.index()], turns[second.index()]);
        return byTurns != 0 ? byTurns : Integer.compare(second.size(), first.size());
    }

    private void probe(Search search, List<MatrixColumn> candidates, long workPerRemoval) {
        try (Probe probe = search.probe()) {
            Prober prober = new Prober(presolving, search, probe, candidates.size());
            ProbingQueue queue = new ProbingQueue(candidates);
            probe.propagate();
            Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
            if (reserve < 0) {
                boolean nested = presolving.subsolver().nesting() > 0;
                long most = presolving.settings().get(MOST_EXTENSION);
                reserve = (nested ? Math.min(most, MOST_EXTENSION_IN_SUB_MIP) : most) * allowance.remaining();
            }
            fruitless = true;
            long start = presolving.effort().work();
            int probes = 0;
            while (!queue.isEmpty() && !search.domain().isFailed() && allowance.lasts()) {
                MatrixColumn column = queue.next();
                if (!column.isRemoved() && !search.domain().isFixed(column.index())) {
                    turns[column.index()]++;
                    long before = presolving.effort().work();
                    Prober.Yield gained = prober.examine(column);
                    long after = presolving.effort().work();
                    long earned = worth(gained, workPerRemoval, (after - start) / ++probes);
                    queue.credit(earned - (after - before));
                    boolean isSample = probes <= SAMPLE && after - start <= MOST_SAMPLE_WORK;
                    long granted = Math.min(reserve, earned + (isSample ? after - before : 0));
                    allowance.extend(granted);
                    reserve -= granted;
                    fruitless &= gained.columns() == 0;
                }
            }
            prober.finish();
        }
    }

    private static long worth(Prober.Yield gained, long workPerRemoval, long workPerProbe) {
        long earned = gained.columns() * workPerRemoval;
        long forColumns = Math.max(earned, Math.min(MOST_OVERPAYMENT * earned, PROBES_PER_SUCCESS * workPerProbe));
        return forColumns + gained.rows() * WORK_PER_STRONGER_ROW + gained.implications() * WORK_PER_IMPLICATION;
    }
}
