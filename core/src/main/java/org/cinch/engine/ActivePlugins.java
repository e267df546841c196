package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.ConflictHandler;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.DisplayColumn;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Relaxator;
import org.cinch.plugin.Separator;

/** The plugin instances of one search, each kind by falling priority. {@link PluginLoader} fills the lists. */
final class ActivePlugins {
    final List<ActivePlugin<ConstraintHandler>> handlers = new ArrayList<>();
    final List<ActivePlugin<? extends Propagator>> propagators = new ArrayList<>();
    final List<ActivePlugin<? extends Separator>> separators = new ArrayList<>();
    final List<ActivePlugin<ConflictHandler>> conflictHandlers = new ArrayList<>();
    final List<ActivePlugin<Pricer>> pricers = new ArrayList<>();
    final List<ActivePlugin<Relaxator>> relaxators = new ArrayList<>();
    final List<ActivePlugin<DisplayColumn>> displayColumns = new ArrayList<>();
    final List<ActivePlugin<Heuristic>> heuristics = new ArrayList<>();
    final List<ActivePlugin<BranchingRule>> branchingRules = new ArrayList<>();

    /** Whether every handler accepts a point. */
    boolean check(double[] values) {
        for (ActivePlugin<ConstraintHandler> handler : handlers) {
            boolean satisfied = handler.enter().check(values);
            handler.leave();
            if (!satisfied) {
                return false;
            }
        }
        return true;
    }
}
