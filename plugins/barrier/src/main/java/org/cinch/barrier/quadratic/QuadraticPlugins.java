package org.cinch.barrier.quadratic;

import org.cinch.barrier.square.FixAndSolve;
import org.cinch.barrier.square.SquareHandler;
import org.cinch.barrier.square.TangentRounds;
import org.cinch.model.Constraint;
import org.cinch.model.QuadraticConstraint;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;
import org.cinch.plugin.UnavailableException;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;

/** The plugins for convex quadratic objectives and rows. */
public final class QuadraticPlugins {
    static final Parameter<Boolean> BARRIER = Parameter.flag(
            "convex.barrier", true, "Solve the continuous relaxation by the barrier, and not by outer approximation.");
    static final Parameter<Boolean> DIAGONAL = Parameter.flag(
            "convex.diagonal", true, "Extract a diagonal, for perspective cuts and the secants of integers.");

    /** After integrality and the linear handlers, so that it sees points that are right but for their squares. */
    private static final int LAST = -100_000_000;

    private QuadraticPlugins() {}

    public static void register(Registry registry) {
        registry.reformulator(
                        "convex",
                        "Solves convex QPs by the barrier, and restates other convex quadratic models in squares.",
                        ConvexReformulator::new)
                .parameters(BARRIER, DIAGONAL);
        registry.reformulator(
                        "quadraticrefusal",
                        "Refuses quadratic constraints that no other plugin has taken.",
                        () -> QuadraticPlugins::refuse)
                .priority(LAST);
        registry.handler("square", "Bounds on squares, by tangents and perspective cuts.", SquareHandler::new)
                .priority(LAST)
                .frequency(0);
        registry.handler("tangents", "Rounds of tangents to squares, before branching.", TangentRounds::new)
                .priority(1000)
                .frequency(-1);
        registry.heuristic("fixandsolve", "Fixes the integers and solves the QP that is left.", FixAndSolve::new)
                .priority(1_000_000)
                .timing(Timing.AFTER_LP);
    }

    private static Reformulation refuse(Reformulator.Context context) {
        for (Constraint constraint : context.problem().constraints()) {
            if (constraint instanceof QuadraticConstraint row && row.terms().size() > 0) {
                throw new UnavailableException(
                        "a quadratic model needs the plugin 'nonconvex' of the module cinch-interval, unless it is"
                                + " convex and the plugin 'convex' is enabled",
                        null);
            }
        }
        return Reformulation.Verdict.UNCHANGED;
    }
}
