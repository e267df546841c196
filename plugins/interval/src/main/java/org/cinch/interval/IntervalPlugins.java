package org.cinch.interval;

import java.util.function.Function;
import org.cinch.interval.branching.Bisection;
import org.cinch.interval.branching.FeasibleDiving;
import org.cinch.interval.branching.Strategy;
import org.cinch.interval.contractor.Enclosures;
import org.cinch.interval.contractor.Hc4;
import org.cinch.interval.contractor.Newton;
import org.cinch.interval.contractor.Shaving;
import org.cinch.interval.heuristic.InnerLinearisation;
import org.cinch.interval.heuristic.LocalRepair;
import org.cinch.interval.linear.GaussSeidel;
import org.cinch.interval.linear.LinearTightening;
import org.cinch.interval.linear.Preconditioner;
import org.cinch.interval.minibex.MinibexReader;
import org.cinch.interval.node.Contraction;
import org.cinch.interval.node.NonlinearHandler;
import org.cinch.interval.node.OuterBound;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.NodeSelector;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Relaxator;
import org.cinch.plugin.Timing;
import org.cinch.search.Effort;
import org.cinch.search.Search;

/** All plugins of this module. Those marked rigorous are never made for a model without nonlinear constraints. */
public final class IntervalPlugins implements Plugin {
    private static final int FIRST = 1_000_000;

    private static final Parameter<Strategy> STRATEGY =
            Parameter.choice("bisection.rule", Strategy.LSMEAR, "How the variable to split is chosen.");
    private static final Parameter<Preconditioner> PRECONDITIONER = Parameter.choice(
            "gaussseidel.preconditioner", Preconditioner.OPTIMAL, "How the sums of rows are chosen, for all models.");
    private static final Parameter<Boolean> TIGHTENING =
            Parameter.flag("outerlp.obbt", true, "Also minimise and maximise the variables of nonlinear terms.");

    /** For the service loader. */
    public IntervalPlugins() {}

    @Override
    public void register(Registry registry) {
        registry.handler(
                        "nonlinear",
                        "Nonlinear constraints, propagated by HC4.",
                        new Factory<>(Part.HANDLER, ConstraintHandler.class))
                .rigorous()
                .priority(FIRST)
                .frequency(-1);
        registry.propagator(
                        "enclosures",
                        "Refutes boxes by Taylor and monotonicity enclosures.",
                        propagator(Part.ENCLOSURES))
                .rigorous()
                .priority(40);
        registry.propagator(
                        "gaussseidel",
                        "Gauss-Seidel on the preconditioned linear part of a nonlinear model.",
                        propagator(Part.GAUSS_SEIDEL))
                .rigorous()
                .priority(30)
                .parameters(PRECONDITIONER);
        registry.propagator("newton", "Interval Newton on square systems of equations.", propagator(Part.NEWTON))
                .rigorous()
                .priority(20);
        registry.propagator("shaving", "Refutes slices of ranges by 3BCID.", propagator(Part.SHAVING))
                .rigorous()
                .priority(10);
        registry.propagator(
                        "lineargaussseidel",
                        "Gauss-Seidel on the preconditioned rows of a linear model.",
                        propagator(Part.GAUSS_SEIDEL))
                .disabled();
        registry.propagator(
                        "linearobbt",
                        "Minimises and maximises the variables of a linear model.",
                        propagator(Part.TIGHTENING))
                .disabled()
                .frequency(0);
        registry.relaxator(
                        "outerlp",
                        "Safe bounds from a linear relaxation of a nonlinear model.",
                        new Factory<>(Part.OUTER_LP, Relaxator.class))
                .rigorous()
                .parameters(TIGHTENING);
        registry.heuristic(
                        "localrepair",
                        "Projects the relaxation's solution onto nonlinear constraints.",
                        new Factory<>(Part.REPAIR, Heuristic.class))
                .rigorous()
                .priority(FIRST)
                .timing(Timing.BEFORE_LP);
        registry.heuristic(
                        "innerlp",
                        "Optimises over an inner linearisation of nonlinear constraints.",
                        new Factory<>(Part.INNER_LP, Heuristic.class))
                .rigorous()
                .priority(FIRST - 1)
                .timing(Timing.BEFORE_LP);
        registry.branchingRule(
                        "bisection",
                        "Splits a range of a nonlinear model.",
                        new Factory<>(Part.BISECTION, BranchingRule.class))
                .rigorous()
                .priority(FIRST)
                .parameters(STRATEGY);
        registry.nodeSelector(
                        "feasiblediving",
                        "Best bound with a dive from each node, for nonlinear models.",
                        new Factory<>(Part.DIVING, NodeSelector.class))
                .rigorous()
                .priority(FIRST);
        registry.reformulator("nonconvex", "Restates quadratic constraints as nonlinear ones.", QuadraticRows::new)
                .priority(-1);
        registry.reader("minibexreader", "Reads Minibex.", MinibexReader::new);
    }

    private static Factory<Propagator> propagator(Part part) {
        return new Factory<>(part, Propagator.class);
    }

    private enum Part {
        HANDLER,
        ENCLOSURES,
        GAUSS_SEIDEL,
        NEWTON,
        SHAVING,
        TIGHTENING,
        OUTER_LP,
        REPAIR,
        INNER_LP,
        BISECTION,
        DIVING
    }

    /** One class in place of a lambda for each plugin, which every solve would have to link. */
    private record Factory<T>(Part part, Class<T> kind) implements Function<Search, T> {
        @Override
        public T apply(Search search) {
            return kind.cast(Parts.make(part, search));
        }
    }

    /** A class of its own, so that no algorithm is loaded before one is needed. */
    private static final class Parts {
        static Object make(Part part, Search search) {
            ConstraintNetwork network = ConstraintNetwork.of(search);
            Effort effort = search.effort();
            return switch (part) {
                case HANDLER -> new NonlinearHandler(search);
                case ENCLOSURES -> new Contraction(search, new Enclosures(network, effort));
                case GAUSS_SEIDEL ->
                    new Contraction(
                            search,
                            new GaussSeidel(search, network, search.settings().get(PRECONDITIONER)));
                case NEWTON -> new Contraction(search, new Newton(network, effort));
                case SHAVING -> new Contraction(search, new Shaving(network, new Hc4(network, effort)));
                case TIGHTENING -> new Contraction(search, new LinearTightening(search, network));
                case OUTER_LP -> new OuterBound(search, search.settings().get(TIGHTENING));
                case REPAIR -> new LocalRepair(search);
                case INNER_LP -> new InnerLinearisation(search);
                case BISECTION -> Bisection.of(search, search.settings().get(STRATEGY));
                case DIVING -> new FeasibleDiving();
            };
        }
    }
}
