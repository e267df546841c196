package org.cinch.examples.parts;

import org.cinch.mip.generic.GenericPlugins;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.plugin.Registry;
import org.cinch.state.Side;

/** Always rounds up, the variable with the largest fractional part first: it takes what the LP wants most. */
public final class LargestFraction implements DiveRule {
    /** It comes before the built-in dives, whose priorities are at most 600. */
    public static void register(Registry registry) {
        registry.heuristic(
                        "largestfraction",
                        "Dives by rounding up.",
                        search -> GenericPlugins.dive(search, new LargestFraction()))
                .priority(610);
    }

    @Override
    public Side side(int variable, double value) {
        return Side.LOWER;
    }

    @Override
    public double score(int variable, double value, Side side) {
        return value - Math.floor(value);
    }
}
