package org.cinch.examples.parts;

import org.cinch.mip.generic.Aggregation;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.mip.plugin.KnapsackCuts;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.mip.plugin.Rounding;
import org.cinch.plugin.Registry;

/** Divides a knapsack by the weight of an item that is between its bounds, and rounds everything down. */
public final class ChvatalGomory implements Rounding {
    private static final int MOST_DIVISORS = 10;

    /** The same family works on any kind of sum. */
    public static void register(Registry registry) {
        registry.separator(
                "chvatalgomory",
                "Rounds sums of rows down.",
                search -> GenericPlugins.separator(search, Aggregation.PATHS, new ChvatalGomory()));
    }

    @Override
    public void round(MixedKnapsack knapsack, KnapsackCuts cuts) {
        double capacity = knapsack.capacity() + knapsack.uncertainty();
        for (int inside = 0; inside < Math.min(knapsack.insideCount(), MOST_DIVISORS); inside++) {
            double divisor = Math.abs(knapsack.weight(inside));
            cuts.add(item -> Math.floor(knapsack.weight(item) / divisor), Math.floor(capacity / divisor));
        }
    }
}
