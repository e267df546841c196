package org.cinch.costnetwork.registration;

import org.cinch.costnetwork.linear.NodeAscent;
import org.cinch.costnetwork.maxsat.WcnfReader;
import org.cinch.costnetwork.wcsp.WcspReader;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Relaxator;
import org.cinch.search.Search;

/** Registers the readers for WCNF and WCSP, and the relaxators. */
public final class CostNetworkPlugins implements Plugin {
    private static final Parameter<Integer> ROOT_PASSES = Parameter.integer(
            "rootascent.passes", 200, 0, Integer.MAX_VALUE, "The most work, in passes over the rows.");
    private static final Parameter<Integer> NODE_PASSES = Parameter.integer(
            "ascent.passes", 30, 0, Integer.MAX_VALUE, "The most work at a node, in passes over the rows.");

    /** For the service loader. */
    public CostNetworkPlugins() {}

    @Override
    public void register(Registry registry) {
        registry.reader("wcnfreader", "Reads weighted Max-SAT.", WcnfReader::new);
        registry.reader("wcspreader", "Reads weighted CSP with cost tables.", WcspReader::new);
        registry.relaxator("rootascent", "Bounds the root by propagation, in case its LP runs out of time.", Root::new)
                .priority(1)
                .frequency(0)
                .disabled()
                .parameters(ROOT_PASSES);
        registry.relaxator(
                        "ascent",
                        "Bounds each node by propagation, from the multipliers of its parent.",
                        search -> new NodeAscent(search, search.settings().get(NODE_PASSES)))
                .disabled()
                .parameters(NODE_PASSES);
    }

    /** An LP that is solved makes this bound worthless, so it is sought only before the first one. */
    private record Root(Search search) implements Relaxator {
        @Override
        public double relax() {
            boolean first = search.subsolver().nesting() == 0
                    && search.tree().restarts() == 0
                    && search.tree().current().bound() == Double.NEGATIVE_INFINITY;
            return first
                    ? new NodeAscent(search, search.settings().get(ROOT_PASSES)).relax()
                    : Double.NEGATIVE_INFINITY;
        }
    }
}
