package org.cinch.bitvector.search;

import java.util.List;
import org.cinch.bitvector.cell.CellPlugins;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Registry;
import org.cinch.search.Search;

/**
 * Sets the search up for a circuit. Its handler is off, except on a model that asks for it.
 *
 * <p>Words and bits are linked only once per node, since a conflict among words rules out only a few values.
 */
public final class SearchPlugins {

    private SearchPlugins() {}

    /** Adds the handler. */
    public static void register(Registry registry) {
        registry.handler(
                        "functiongraph",
                        "Keeps a circuit's structure for branching.",
                        search -> new GraphHandler(search))
                .priority(-1700)
                .frequency(-1)
                .disabled();
    }

    /** Has a model searched by learning, without an LP, unless the solver is told otherwise. */
    public static void suggestTo(Model model) {
        for (String plugin : List.of("functiongraph", "conflictdriven", "depthfirstruns")) {
            model.suggest(plugin + ".enabled", "true");
        }
        model.suggest("learningdive.mode", "always");
        model.suggest(Parameters.THOROUGH_CONFLICTS.name(), "true");
        model.suggest(CellPlugins.EAGER_WORDS.name(), "false");
        model.suggest(Parameters.LP_FREQUENCY.name(), "-1");
        model.suggest(Parameters.HEURISTICS.name(), "false");
        model.suggest(Parameters.CUTS.name(), "false");
        // Presolving again would lose the nogoods.
        model.suggest(Parameters.RESTARTS.name(), "0");
    }

    /** Installs the guide, and spares the kernel watching all variables of a constraint that always holds. */
    private static final class GraphHandler implements ConstraintHandler {
        GraphHandler(Search search) {
            search.shared(DecisionGuide.class, CircuitGuide::new);
        }

        @Override
        public boolean adopt(Constraint constraint) {
            return constraint instanceof FunctionGraph;
        }

        @Override
        public boolean check(double[] values) {
            return true;
        }
    }
}
