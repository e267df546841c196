package org.cinch.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cinch.effort.SolveMonitor;
import org.cinch.plugin.DisplayColumn;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.result.Progress;
import org.cinch.tree.TreeNode;

/** Tells the solve's observer how far the search has come. */
record ProgressReporter(
        Session session,
        Problem problem,
        TreeView tree,
        LazyRelaxation relaxation,
        Learning learning,
        List<ActivePlugin<DisplayColumn>> displayColumns) {
    void report(Progress.Milestone milestone) {
        Consumer<Progress> observer = session.observer();
        if (observer != null) {
            SolveMonitor monitor = session.monitor();
            LpRelaxation lp = relaxation.lpIfBuilt();
            TreeNode node = tree.current();
            observer.accept(new Progress(
                    milestone,
                    milestone == Progress.Milestone.INCUMBENT
                            ? monitor.current().name()
                            : "",
                    monitor.meter().seconds(),
                    monitor.nodes(),
                    tree.openCount(),
                    monitor.meter().lpIterations(),
                    node.depth(),
                    new Progress.Place(node.number(), node.parentNumber(), node.bound()),
                    problem.columnCount(),
                    problem.rows().size(),
                    lp == null ? 0 : lp.cuts().size(),
                    learning.conflicts(),
                    tree.bound(),
                    session.incumbents().best(),
                    display()));
        }
    }

    private Map<String, String> display() {
        if (displayColumns.isEmpty()) {
            return Map.of();
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (ActivePlugin<DisplayColumn> column : displayColumns) {
            texts.put(column.counters().name(), column.enter().text());
            column.leave();
        }
        return Collections.unmodifiableMap(texts);
    }
}
