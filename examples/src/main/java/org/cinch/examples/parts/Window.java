package org.cinch.examples.parts;

import org.cinch.mip.generic.GenericPlugins;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.plugin.Registry;
import org.cinch.search.Search;

/**
 * Fix-and-optimize: keeps the incumbent but for a window of consecutive integers, which suits a model whose variables
 * were made period by period. The window is as wide as the earlier sub-MIPs suggest.
 */
public record Window(Search search) implements Neighbourhood {
    /** It comes before the built-in neighbourhoods, whose priorities are at most 500. */
    public static void register(Registry registry) {
        registry.heuristic(
                        "window",
                        "Frees consecutive integers of the incumbent.",
                        search -> GenericPlugins.neighbourhoodSearch(search, new Window(search)))
                .priority(510);
    }

    @Override
    public boolean applies() {
        return search.solutions().count() > 0;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        double[] incumbent = search.solutions().values(0);
        int centre = search.random().nextInt(subMip.integerCount());
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            subMip.propose(variable, incumbent[variable], Math.abs(position - centre));
        }
        subMip.fixBest(subMip.fewestFixings());
        return true;
    }
}
