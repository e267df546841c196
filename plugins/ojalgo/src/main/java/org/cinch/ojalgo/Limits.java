package org.cinch.ojalgo;

import java.time.Duration;
import org.cinch.Solver;
import org.cinch.parameter.Parameters;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.type.context.NumberContext;

/** Carries ojAlgo's limits over to one solve. An iteration is a node, as in ojAlgo's own integer solver. */
final class Limits {
    /** Large enough for a tolerance's relative part to outweigh its absolute one. */
    private static final double LARGE = 1e15;

    private final Optimisation.Options options;
    private final long started = System.nanoTime();
    private volatile boolean hasSolution;
    private volatile long nodes;

    private Limits(Optimisation.Options options) {
        this.options = options;
    }

    static Solver apply(Optimisation.Options options, boolean hasIntegers, Solver solver) {
        Solver timed = solver.timeLimit(Duration.ofMillis(Math.max(0, options.time_abort)));
        if (!hasIntegers) {
            return timed;
        }
        Limits limits = new Limits(options);
        NumberContext gap = options.integer().getGapTolerance();
        return timed.set(Parameters.NODE_LIMIT, (long) Math.max(0, options.iterations_abort))
                .set(Parameters.GAP_LIMIT, gap.error(LARGE) / LARGE)
                .set(Parameters.ABSOLUTE_GAP_LIMIT, gap.error(0))
                .threads(Math.max(1, options.integer().getWorkerPriorities().size()))
                .onIncumbent(solution -> limits.hasSolution = true)
                .onProgress(progress -> limits.nodes = progress.nodes())
                .stopWhen(limits::suffices);
    }

    private boolean suffices() {
        return hasSolution
                && (nodes >= options.iterations_suffice
                        || (System.nanoTime() - started) / 1_000_000 >= options.time_suffice);
    }
}
