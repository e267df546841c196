package org.cinch.mip.generic;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.cut.aggregation.ModularSums;
import org.cinch.mip.cut.aggregation.PathAggregation;
import org.cinch.mip.cut.aggregation.SingleRows;
import org.cinch.mip.cut.aggregation.TableauRows;
import org.cinch.mip.cut.aggregation.ZeroHalfSums;
import org.cinch.mip.cut.flow.CutSets;
import org.cinch.mip.cut.lp.BudgetedSeparator;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.rounding.RoundingDerivation;
import org.cinch.mip.heuristic.diving.Dive;
import org.cinch.mip.heuristic.neighbourhood.NeighbourhoodSearch;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.Rounding;
import org.cinch.mip.plugin.RowSumSeparator;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Separator;
import org.cinch.search.Search;

/**
 * Makes whole plugins of their distinguishing parts, as the built-in ones are made. Call these methods in the factory
 * that you register, with the search that it is given. The plugins share the effort limits of their built-in kin.
 */
public final class GenericPlugins {
    private GenericPlugins() {}

    /**
     * A separator that tries each rounding in turn on each sum of rows, and offers the most efficacious cut of each
     * sum. It uses global bounds and rows only, so its cuts hold in the whole tree.
     */
    public static Separator separator(Search search, Aggregation aggregation, Rounding first, Rounding... others) {
        List<Rounding> roundings = new ArrayList<>(List.of(first));
        roundings.addAll(List.of(others));
        return new BudgetedSeparator(
                search, lp -> finder(lp, aggregation, new RoundingDerivation(lp, lp.variableBounds(), roundings)));
    }

    /**
     * A separator that finds sums of rows as {@link #separator} does, and leaves the rest to its caller.
     *
     * @param effort how many times the usual work a round may take
     */
    public static Separator rowSumSeparator(
            Search search, Aggregation aggregation, int effort, RowSumSeparator derivation) {
        return new BudgetedSeparator(search, effort, lp -> finder(lp, aggregation, new RowMultipliers(lp, derivation)));
    }

    /**
     * A diving heuristic. It rounds by the rule, propagates and solves the LP until the solution is integral, and
     * backtracks one level when that fails. It never runs before the LP is solved.
     */
    public static Heuristic dive(Search search, DiveRule rule) {
        return new Dive(search, rule);
    }

    /**
     * A large neighbourhood search. It solves the neighbourhood as a sub-MIP under limits on nodes and work, and adapts
     * the number of fixings that it asks for to the outcome. It never runs before the LP is solved.
     */
    public static Heuristic neighbourhoodSearch(Search search, Neighbourhood neighbourhood) {
        return new NeighbourhoodSearch(search, neighbourhood);
    }

    private static CutFinder finder(SeparationLp lp, Aggregation aggregation, Derivation derivation) {
        return switch (aggregation) {
            case SINGLE_ROWS -> new SingleRows(lp, derivation);
            case PATHS -> new PathAggregation(lp, lp.variableBounds(), derivation);
            case ZERO_HALF -> new ZeroHalfSums(lp, derivation);
            case TABLEAU_ROWS -> new TableauRows(lp, derivation);
            case MOD_K -> new ModularSums(lp, derivation);
            case CUT_SETS -> CutSets.of(lp, derivation);
        };
    }
}
