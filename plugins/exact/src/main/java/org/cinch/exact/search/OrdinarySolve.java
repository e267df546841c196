package org.cinch.exact.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Starts the search with a short ordinary solve. Solutions need no proof, so it may use every technique. */
public final class OrdinarySolve implements Heuristic {
    private static final long NODES = 2000;

    /** It may take this much work, plus some for each nonzero. */
    private static final long BASE_WORK = 300_000_000;

    private static final long WORK_PER_NONZERO = 30_000;

    /** A repair costs an exact LP, so while solutions come in quick succession they wait for this much work. */
    private static final long WORK_BETWEEN_REPAIRS = 100_000_000;

    private final Search search;
    private final Deque<double[]> waiting = new ArrayDeque<>();
    private long nextRepair;

    public OrdinarySolve(Search search) {
        this.search = search;
    }

    @Override
    public void run(Timing timing) {
        long nonzeros = search.problem().matrixByColumn().entryCount();
        Settings settings = search.settings()
                .with(Parameters.NODE_LIMIT, NODES)
                .with(Parameters.WORK_LIMIT, BASE_WORK + WORK_PER_NONZERO * nonzeros);
        search.subsolver().solve(search.problem(), settings, search.solutions().bestObjective(), values -> {
            waiting.push(values.clone());
            if (search.effort().work() >= nextRepair) {
                submitBest();
            }
        });
        submitBest();
    }

    private void submitBest() {
        while (!waiting.isEmpty() && !search.solutions().submit(waiting.getFirst())) {
            waiting.pop();
        }
        waiting.clear();
        nextRepair = search.effort().work() + WORK_BETWEEN_REPAIRS;
    }
}
