package org.cinch.incremental;

import java.util.Arrays;
import java.util.List;
import org.cinch.effort.PluginCounters;
import org.cinch.engine.Session;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.pipeline.Pipeline;
import org.cinch.problem.Problem;
import org.cinch.query.StartPoint;
import org.cinch.result.PluginStatistics;
import org.cinch.solution.SolutionPool;
import org.jspecify.annotations.Nullable;

/** What the searches of a model hand on across edits: solutions, branching history, the bound and cuts. */
public final class SearchMemory {
    /** Mending the last solution may take this share of the last solve's work, and a little more. */
    private static final double MENDING_SHARE = 0.25;

    private static final long LEAST_MENDING = 100_000;

    /** Kept cuts save separation, so finding them may take this share of the work that the last solve spent on that. */
    private static final double CUT_SHARE = 0.5;

    private final KeptCuts cuts = new KeptCuts();
    private @Nullable Snapshot last;
    private List<double[]> solutions = List.of();
    private BranchingHistory history = new BranchingHistory(0);
    private double bound = Double.NEGATIVE_INFINITY;
    private long work;
    private long separationWork;

    /** Gives a solve of the model as it is now all that still holds. */
    public void recall(Snapshot now, Problem problem, Session session, Pipeline pipeline) {
        if (last == null) {
            return;
        }
        Edits edits = new Edits(last, now);
        if (!problem.isModifiable()) {
            offerSolutions(edits, problem, session);
        }
        boolean restricted = edits.onlyRestrict();
        boolean boundHolds = restricted && (bound == Double.POSITIVE_INFINITY || edits.keepObjective());
        double proved = boundHolds ? bound : Double.NEGATIVE_INFINITY;
        boolean searches = session.incumbents().best() > proved;
        BranchingHistory carried = new BranchingHistory(problem.columnCount());
        carried.inherit(history, edits.columns()::earlier, Integer.MAX_VALUE);
        // Cuts are found only after an edit that would have kept them, since a loop tends to repeat its edits.
        List<Row> valid =
                cuts.validIn(now, problem, session, restricted && searches ? (long) (CUT_SHARE * separationWork) : 0);
        pipeline.inherit(carried, valid, proved);
    }

    /** Notes the outcome of a solve of the model as it is now. */
    public void remember(Snapshot now, Session session, Pipeline pipeline) {
        last = now;
        solutions = session.incumbents().pool().entries().stream()
                .map(SolutionPool.Entry::values)
                .toList();
        history = pipeline.history();
        bound = pipeline.bound();
        work = session.monitor().work();
        separationWork = session.monitor().statistics().stream()
                .filter(plugin -> plugin.kind().equals("separator"))
                .mapToLong(PluginStatistics::work)
                .sum();
    }

    /** New variables are as near zero as they can be. If the best does not fit, its integers may. */
    private void offerSolutions(Edits edits, Problem problem, Session session) {
        PluginCounters counters = session.monitor().counters("kernel", "start");
        for (int rank = 0; rank < solutions.size(); rank++) {
            double[] values = new double[problem.columnCount()];
            Arrays.setAll(values, column -> Math.max(problem.lower(column), Math.min(0, problem.upper(column))));
            edits.columns().gather(solutions.get(rank), values);
            long before = session.incumbents().improvements();
            boolean fits = session.incumbents().offer(values);
            if (session.incumbents().improvements() > before) {
                counters.countSolution();
            }
            if (rank == 0 && !fits) {
                double[] known = new double[values.length];
                Arrays.fill(known, Double.NaN);
                edits.columns().gather(solutions.get(0), known);
                new StartPoint(problem, session, known).mend(LEAST_MENDING + (long) (MENDING_SHARE * work));
            }
        }
    }
}
