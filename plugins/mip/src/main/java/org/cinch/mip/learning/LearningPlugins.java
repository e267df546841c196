package org.cinch.mip.learning;

import org.cinch.mip.decision.SearchOrder;
import org.cinch.model.Constraint;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;

/** Registers the learning search. */
public final class LearningPlugins {
    static final Parameter<Mode> MODE = Parameter.choice(
            "learningdive.mode", Mode.AUTO, "When the learning search leads; auto: where the LP is absent or useless.");

    static final Parameter<Long> CONFLICTS_PER_NODE =
            Parameter.count("learningdive.conflicts", 100_000, "The conflicts of the dives from one node.");

    static final Parameter<Boolean> NEIGHBOURHOODS = Parameter.flag(
            "learningdive.neighbourhoods", true, "Spend some of the dives in neighbourhoods of the incumbent.");

    static final Parameter<Boolean> CORES = Parameter.flag(
            "learningdive.cores", true, "Give turns to a core-guided search where the objective is a sum.");

    private LearningPlugins() {}

    /** When the learning search leads. */
    enum Mode {
        AUTO,
        ALWAYS,
        NEVER
    }

    public static void register(Registry registry) {
        registry.conflictHandler(
                        "learningdive",
                        "Dives by conflict activity, with saved values and restarts.",
                        LearningDive::new)
                .priority(-100)
                .parameters(MODE, CONFLICTS_PER_NODE, NEIGHBOURHOODS, CORES);
        registry.conflictHandler(
                        "coreguided",
                        "Raises the bound by cores. The dives switch it on for its turns.",
                        search -> new CoreGuidedSearch(search))
                .priority(-50)
                .disabled();
        registry.reformulator(
                        "lightpresolve",
                        "Switches off the presolvers that would weaken the dives.",
                        () -> new LightPresolve())
                .priority(3000);
        registry.handler("searchorder", "Holds a model's search order for the dives.", search -> new OrderHandler())
                .priority(-1800)
                .frequency(-1);
        registry.heuristic("learningsearch", "Searches by propagation and conflicts alone.", LearningSearch::new)
                .priority(980)
                .timing(Timing.BEFORE_LP);
    }

    /** Spares the kernel watching all variables of a constraint that always holds. */
    private static final class OrderHandler implements ConstraintHandler {
        @Override
        public boolean adopt(Constraint constraint) {
            return constraint instanceof SearchOrder;
        }

        @Override
        public boolean check(double[] values) {
            return true;
        }
    }
}
