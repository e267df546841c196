package org.cinch.incremental;

import java.util.List;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.message.Broadcast;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.registry.PluginKind;
import org.cinch.solution.Incumbents;
import org.cinch.trust.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Cuts that hold for every solution of a linear model, and so under any objective and any further restriction.
 *
 * <p>A solve's own cuts won't do. They rest on presolve's dual reductions, on symmetry and on the incumbent, all of
 * which drop solutions that an edit may make optimal. These come from a root with none of that.
 */
final class KeptCuts {
    /** The model for which they were found. */
    private @Nullable Snapshot origin;

    private List<Row> cuts = List.of();

    /** The cuts that hold now. If the edits have left none, it looks for new ones with so much work. */
    List<Row> validIn(Snapshot now, Problem problem, Session session, long allowance) {
        Edits edits = origin == null ? null : new Edits(origin, now);
        if (edits != null && edits.onlyRestrict()) {
            return cuts.stream().map(cut -> renumbered(cut, edits)).toList();
        }
        boolean finds =
                allowance > 0 && now.linear && session.policyFor(problem).allows(Technique.CUTS);
        cuts = finds ? separate(problem, session, allowance) : List.of();
        origin = finds ? now : null;
        return cuts;
    }

    private static List<Row> separate(Problem problem, Session session, long allowance) {
        Settings settings = session.settings()
                .with(Parameters.NODE_LIMIT, 1L)
                .with(Parameters.HEURISTICS, false)
                .with(Parameters.CONFLICTS, false);
        Catalog catalog = session.catalog();
        for (PluginKind<?> kind :
                List.of(catalog.propagators, catalog.relaxators, catalog.branchingRules, catalog.listeners)) {
            for (Definition<?> plugin : kind.enabled(settings)) {
                settings = settings.with(plugin.name() + ".enabled", "false");
            }
        }
        SolveMonitor monitor = new SolveMonitor(session.monitor().meter(), allowance);
        Incumbents none = new Incumbents(problem, settings.tolerances(), 1, Double.POSITIVE_INFINITY, values -> {});
        Session root =
                new Session(catalog, settings, monitor, none, null, Broadcast.silent(), session.subsolvers(), null);
        try {
            BranchAndBound search = Kernel.load(root, Start.of(problem)).branchAndBound();
            search.run();
            return search.relaxation().globalCuts();
        } catch (RuntimeException thrown) {
            throw monitor.blame(thrown);
        }
    }

    /** A removed variable counts as zero. */
    private static Row renumbered(Row cut, Edits edits) {
        int[] columns = new int[cut.size()];
        double[] coefficients = new double[cut.size()];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = edits.columns().later(cut.column(position));
            coefficients[position] = columns[position] < 0 ? 0 : cut.coefficient(position);
        }
        return Row.of(cut.lower(), columns, coefficients, cut.upper());
    }
}
