package org.cinch.ampl;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cinch.result.Result;
import org.cinch.result.SolveException;

/**
 * How a solve ended, in the protocol's terms.
 *
 * @param code AMPL's {@code solve_result_num}, whose hundreds mean solved (0), infeasible (2), unbounded (3), stopped
 *     at a limit (4) and failed (5)
 * @param message the same for the user, without empty lines
 */
record Outcome(int code, String message) {
    private static final int LIMIT = 400;
    private static final int LIMIT_WITHOUT_SOLUTION = 470;
    private static final int FAILURE = 500;
    private static final MathContext DIGITS = new MathContext(12);

    static Outcome of(Result result) {
        String value = result.best()
                .map(best -> "; objective " + rounded(best.objective()))
                .orElse("; no solution found");
        String state = value + (Double.isFinite(result.bound()) ? "; bound " + rounded(result.bound()) : "");
        int limit = result.best().isPresent() ? LIMIT : LIMIT_WITHOUT_SOLUTION;
        return switch (result.status()) {
            case OPTIMAL -> new Outcome(0, "optimal solution" + value);
            case GAP_LIMIT -> new Outcome(1, "optimal solution within the gap" + state);
            case INFEASIBLE -> new Outcome(200, "infeasible problem");
            case UNBOUNDED -> new Outcome(300, "unbounded problem");
            case TIME_LIMIT -> new Outcome(limit, "time limit" + state);
            case NODE_LIMIT -> new Outcome(limit + 1, "node limit" + state);
            case MEMORY_LIMIT -> new Outcome(limit + 2, "memory limit" + state);
            case INTERRUPTED -> new Outcome(limit + 3, "interrupted" + state);
        };
    }

    static Outcome of(SolveException failure) {
        return new Outcome(
                FAILURE, "failure: " + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
    }

    Outcome by(String solverName) {
        return new Outcome(code, solverName + ": " + message);
    }

    private static String rounded(double number) {
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }
}
