package org.cinch.mip.heuristic;

import java.util.function.Function;
import org.cinch.mip.heuristic.diving.CoefficientRule;
import org.cinch.mip.heuristic.diving.Dive;
import org.cinch.mip.heuristic.diving.DiveRule;
import org.cinch.mip.heuristic.diving.FractionalRule;
import org.cinch.mip.heuristic.diving.GuidedRule;
import org.cinch.mip.heuristic.diving.LineSearchRule;
import org.cinch.mip.heuristic.diving.PseudocostRule;
import org.cinch.mip.heuristic.diving.VectorLengthRule;
import org.cinch.mip.heuristic.fixing.FixAndPropagate;
import org.cinch.mip.heuristic.fixing.PropagatedRounding;
import org.cinch.mip.heuristic.rounding.SimpleRounding;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Registers the primal heuristics. Cheap ones come first, so that dear ones start from their solutions. */
public final class Heuristics {
    private Heuristics() {}

    public static void register(Registry registry) {
        registerStarts(registry);
        registerRoundings(registry);
        registerDives(registry);
    }

    private static void registerStarts(Registry registry) {
        registry.heuristic("fixandpropagate", "Fixes integers by locks and cliques, before the LP.", FixAndPropagate::new)
                .priority(1000)
                .timing(Timing.BEFORE_LP);
    }

    private static void registerRoundings(Registry registry) {
        registry.heuristic("simplerounding", "Rounds in directions that nothing locks.", SimpleRounding::new)
                .priority(800)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
        registry.heuristic("propagatedrounding", "Rounds one variable at a time, and propagates.", PropagatedRounding::new)
                .priority(700)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }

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

    private static Registry.Entry dive(Registry registry, String name, String guide, Function<Search, DiveRule> rule) {
        return registry.heuristic(name + "diving", "Dives by " + guide + ".", search -> new Dive(search, rule.apply(search)));
    }
}
