package org.cinch.mip.cut;

import java.util.function.Function;
import org.cinch.mip.cut.aggregation.PathAggregation;
import org.cinch.mip.cut.cover.FlowCover;
import org.cinch.mip.cut.cover.LiftedCover;
import org.cinch.mip.cut.flow.DirectedCuts;
import org.cinch.mip.cut.flow.FlowPaths;
import org.cinch.mip.cut.implication.HeavyCliques;
import org.cinch.mip.cut.implication.ImpliedBounds;
import org.cinch.mip.cut.implication.MixingCuts;
import org.cinch.mip.cut.lp.BudgetedSeparator;
import org.cinch.mip.cut.rounding.MixedIntegerRounding;
import org.cinch.mip.cut.rounding.StrongChvatalGomory;
import org.cinch.mip.generic.Aggregation;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Separator;
import org.cinch.search.Search;

/** The separators. Most pair a way to sum rows with a way to derive a cut from the sum. */
public final class Separators {
    private Separators() {}

    /** Registers them all, the cheapest first. */
    public static void register(Registry registry) {
        add(registry, "impliedbound", "Variable bounds that follow from implications.", Separators::impliedBound, 80);
        add(registry, "mixing", "Mixtures of a column's variable bounds.", Separators::mixing, 75);
        add(registry, "clique", "At most one of some literals that exclude each other.", Separators::clique, 70);
        add(registry, "knapsackcover", "Lifted covers of rows relaxed to knapsacks.", Separators::knapsackCover, 60);
        add(registry, "flowpath", "Flow path inequalities, such as those of lot sizing.", Separators::flowPath, 56);
        add(registry, "dicut", "Directed cuts of fixed-charge networks.", Separators::directedCut, 54);
        add(registry, "cutset", "Cut-set inequalities of network design.", Separators::cutSet, 52);
        add(registry, "flowcover", "Lifted flow covers of sums of rows.", Separators::flowCover, 50);
        add(registry, "mir", "Mixed-integer rounding of sums of rows.", Separators::mixedIntegerRounding, 40);
        add(registry, "zerohalf", "Chvatal-Gomory cuts with multipliers 0 and 1/2.", Separators::zeroHalf, 30);
        add(registry, "modk", "Chvatal-Gomory cuts with multiples of 1/3, 1/5 or 1/7.", Separators::modK, 25);
        add(registry, "gomory", "Mixed-integer rounding of tableau rows.", Separators::gomory, 20);
        add(registry, "strongcg", "Strong Chvatal-Gomory cuts of tableau rows.", Separators::strongChvatalGomory, 10);
    }

    private static void add(
            Registry registry, String name, String description, Function<Search, Separator> factory, int priority) {
        registry.separator(name, description, factory).priority(priority);
    }

    private static Separator impliedBound(Search search) {
        return new BudgetedSeparator(search, ImpliedBounds::new);
    }

    private static Separator mixing(Search search) {
        return new BudgetedSeparator(search, MixingCuts::new);
    }

    private static Separator clique(Search search) {
        return new BudgetedSeparator(search, HeavyCliques::new);
    }

    private static Separator knapsackCover(Search search) {
        return GenericPlugins.separator(search, Aggregation.SINGLE_ROWS, new LiftedCover(search.effort()));
    }

    private static Separator flowPath(Search search) {
        return new BudgetedSeparator(search, FlowPaths::of);
    }

    private static Separator directedCut(Search search) {
        return new BudgetedSeparator(search, DirectedCuts::of);
    }

    private static Separator cutSet(Search search) {
        return roundingOrCover(search, Aggregation.CUT_SETS);
    }

    private static Separator flowCover(Search search) {
        return new BudgetedSeparator(search, lp -> new PathAggregation(lp, lp.switches(), new FlowCover(lp)));
    }

    private static Separator mixedIntegerRounding(Search search) {
        return roundingOrCover(search, Aggregation.PATHS);
    }

    private static Separator zeroHalf(Search search) {
        return GenericPlugins.separator(search, Aggregation.ZERO_HALF, new MixedIntegerRounding(search.effort()));
    }

    private static Separator modK(Search search) {
        return GenericPlugins.separator(search, Aggregation.MOD_K, new MixedIntegerRounding(search.effort()));
    }

    private static Separator gomory(Search search) {
        return roundingOrCover(search, Aggregation.TABLEAU_ROWS);
    }

    private static Separator strongChvatalGomory(Search search) {
        return GenericPlugins.separator(search, Aggregation.TABLEAU_ROWS, new StrongChvatalGomory());
    }

    private static Separator roundingOrCover(Search search, Aggregation aggregation) {
        return GenericPlugins.separator(
                search, aggregation, new MixedIntegerRounding(search.effort()), new LiftedCover(search.effort()));
    }
}
