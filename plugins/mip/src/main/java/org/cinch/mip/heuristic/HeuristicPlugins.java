package org.cinch.mip.heuristic;

import java.util.function.Function;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.mip.heuristic.budget.Deferred;
import org.cinch.mip.heuristic.diving.CoefficientRule;
import org.cinch.mip.heuristic.diving.FractionalRule;
import org.cinch.mip.heuristic.diving.GuidedRule;
import org.cinch.mip.heuristic.diving.LineSearchRule;
import org.cinch.mip.heuristic.diving.PseudocostRule;
import org.cinch.mip.heuristic.diving.VectorLengthRule;
import org.cinch.mip.heuristic.fixing.FixAndPropagate;
import org.cinch.mip.heuristic.fixing.PropagatedRounding;
import org.cinch.mip.heuristic.local.FeasibilityJump;
import org.cinch.mip.heuristic.local.LocalSearch;
import org.cinch.mip.heuristic.local.OneOpt;
import org.cinch.mip.heuristic.neighbourhood.ColumnRanges;
import org.cinch.mip.heuristic.neighbourhood.Crossover;
import org.cinch.mip.heuristic.neighbourhood.Exchange;
import org.cinch.mip.heuristic.neighbourhood.LocalBranching;
import org.cinch.mip.heuristic.neighbourhood.Mutation;
import org.cinch.mip.heuristic.neighbourhood.Proximity;
import org.cinch.mip.heuristic.neighbourhood.RelaxationNeighbourhood;
import org.cinch.mip.heuristic.neighbourhood.RoundingRepair;
import org.cinch.mip.heuristic.pump.FeasibilityPump;
import org.cinch.mip.heuristic.pump.ObjectiveDive;
import org.cinch.mip.heuristic.rounding.Octane;
import org.cinch.mip.heuristic.rounding.RepairedRounding;
import org.cinch.mip.heuristic.rounding.SimpleRounding;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/**
 * Registers the primal heuristics. Cheap ones come first, so that expensive ones start from their solutions.
 *
 * <p>Those that are off by default improved the incumbent on too few models of MIPLIB 3 and mip-sanity-data for their
 * work.
 */
public final class HeuristicPlugins {
    private HeuristicPlugins() {}

    public static void register(Registry registry) {
        registerSearchesWithoutLp(registry);
        registerRoundings(registry);
        registerDives(registry);
        registerPumps(registry);
        registerNeighbourhoods(registry);
    }

    private static void registerSearchesWithoutLp(Registry registry) {
        registry.heuristic("fixandpropagate", "Fixes integers by locks and cliques.", FixAndPropagate::new)
                .priority(1000)
                .timing(Timing.BEFORE_LP);
        registry.heuristic("feasibilityjump", "Lowers the rows' weighted violation by jumps.", FeasibilityJump::new)
                .priority(990)
                .timing(Timing.BEFORE_LP);
        registry.heuristic("localsearch", "Walks from the incumbent by weighted moves.", LocalSearch::new)
                .priority(510)
                .timing(Timing.BEFORE_LP, Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
        registry.heuristic("oneopt", "Shifts single integers of a new incumbent.", OneOpt::new)
                .priority(520)
                .timing(Timing.BEFORE_LP, Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }

    private static void registerRoundings(Registry registry) {
        rounding(registry, "simplerounding", "in directions that nothing locks", SimpleRounding::new)
                .priority(800);
        rounding(
                        registry,
                        "rounding",
                        "and repairs rows by further roundings",
                        search -> new RepairedRounding(search, RepairedRounding.Repair.ROUND))
                .priority(790);
        rounding(
                        registry,
                        "shifting",
                        "and repairs rows by shifts",
                        search -> new RepairedRounding(search, RepairedRounding.Repair.SHIFT))
                .priority(780);
        rounding(registry, "propagatedrounding", "one variable at a time, and propagates", PropagatedRounding::new)
                .priority(770);
        rounding(
                        registry,
                        "integershifting",
                        "and shifts integers, then solves for the rest",
                        search -> new RepairedRounding(search, RepairedRounding.Repair.SHIFT_INTEGERS))
                .priority(760);
        rounding(registry, "octane", "along rays from the LP solution", Octane::new)
                .priority(750)
                .disabled();
    }

    /** Two dives come before the sub-MIPs, to give them an incumbent; the others take what is left. */
    private static void registerDives(Registry registry) {
        dive(registry, "vectorlength", "the least cost per row", search -> new VectorLengthRule(search.problem()))
                .priority(600);
        dive(registry, "pseudocost", "pseudocosts", PseudocostRule::new).priority(590);
        dive(registry, "guided", "nearness to the incumbent", search -> new GuidedRule(search.solutions()))
                .priority(380);
        dive(registry, "coefficient", "the fewest locks", CoefficientRule::new).priority(370);
        dive(registry, "fractional", "nearness to an integer", search -> new FractionalRule())
                .priority(360);
        dive(registry, "linesearch", "the drift from the root's solution", LineSearchRule::new)
                .priority(350);
    }

    private static void registerPumps(Registry registry) {
        registry.heuristic("feasibilitypump", "Alternates between rounding and the LP.", FeasibilityPump::new)
                .priority(550)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
        registry.heuristic(
                        "objectivepseudocostdiving",
                        "Dives by costs that pseudocosts suggest.",
                        search -> new ObjectiveDive(search, ObjectiveDive.Style.PSEUDOCOST))
                .priority(200)
                .disabled();
        registry.heuristic(
                        "rootsolutiondiving",
                        "Dives by costs that lead away from the root's solution.",
                        search -> new ObjectiveDive(search, ObjectiveDive.Style.ROOT_SOLUTION))
                .priority(190)
                .disabled();
    }

    private static void registerNeighbourhoods(Registry registry) {
        registry.heuristic("roundingrepair", "Lowers the violation of a rounding with sub-MIPs.", RoundingRepair::new)
                .priority(610)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
        subMip(registry, "rens", "the roundings of the LP solution", RelaxationNeighbourhood::rens)
                .priority(500);
        subMip(registry, "rins", "where the LP and the incumbent differ", RelaxationNeighbourhood::rins)
                .priority(490);
        subMip(registry, "crossover", "where good solutions differ", Crossover::new)
                .priority(480);
        subMip(registry, "mutation", "a random connected part of the incumbent", Mutation::new)
                .priority(470);
        subMip(registry, "exchange", "choices of the incumbent that could trade places", Exchange::new)
                .priority(475);
        subMip(registry, "columnranges", "a few ranges of the incumbent's columns", ColumnRanges::new)
                .priority(465);
        subMip(registry, "proximity", "for the nearest better solution", Proximity::new)
                .priority(462);
        subMip(registry, "localbranching", "within a few changes of the incumbent", LocalBranching::new)
                .priority(460)
                .disabled();
    }

    private static Registry.Entry rounding(
            Registry registry, String name, String manner, Function<Search, Heuristic> factory) {
        return registry.heuristic(name, "Rounds " + manner + ".", factory)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }

    private static Registry.Entry dive(Registry registry, String name, String guide, Function<Search, DiveRule> rule) {
        return registry.heuristic(
                        name + "diving",
                        "Dives by " + guide + ".",
                        search -> GenericPlugins.dive(search, rule.apply(search)))
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }

    private static Registry.Entry subMip(
            Registry registry, String name, String region, Function<Search, Neighbourhood> neighbourhood) {
        return registry.heuristic(
                        name,
                        "Searches " + region + " with a sub-MIP.",
                        search -> new Deferred(
                                search, GenericPlugins.neighbourhoodSearch(search, neighbourhood.apply(search))))
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }
}
