package org.cinch.mip.heuristic.candidate;

import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** What heuristics ask about a variable again and again. */
public final class Variables {
    private Variables() {}

    /** Whether a variable is an integer in its own right, rather than one whose value follows from the others. */
    public static boolean isDecision(Problem problem, int variable) {
        return problem.isInteger(variable) && problem.branchingPriority(variable) != Problem.IMPLIED_INTEGER;
    }

    /** The nearest value within the current bounds. */
    public static double clamp(Domain domain, int variable, double value) {
        return Math.max(domain.lower(variable), Math.min(value, domain.upper(variable)));
    }

    /** The nearest value within the global bounds. */
    public static double clampGlobally(Domain domain, int variable, double value) {
        return Math.max(domain.globalLower(variable), Math.min(value, domain.globalUpper(variable)));
    }

    /** The new bound that rounds a fractional value: a lower bound rounds up, an upper bound down. */
    public static double rounded(double value, Side side) {
        return side == Side.LOWER ? Math.ceil(value) : Math.floor(value);
    }

    /** How far {@link #rounded} moves a value. */
    public static double distance(double value, Side side) {
        return Math.abs(rounded(value, side) - value);
    }

    /** The side of the new bound that rounds a value towards a target. */
    public static Side towards(double value, double target) {
        return target > value ? Side.LOWER : Side.UPPER;
    }
}
