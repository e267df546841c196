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
record SolveCode(int code, String message) {
    private static final int LIMIT = 400;
    private static final int LIMIT_WITHOUT_SOLUTION = 470;
    private static final int FAILURE = 500;
    private static final MathContext DIGITS = new MathContext(12);

    static SolveCode of(Result result) {
        String value = result.best()
                .map(best -> "; objective " + rounded(best.objective()))
                .orElse("; no solution found");
        String state = value + (Double.isFinite(result.bound()) ? "; bound " + rounded(result.bound()) : "");
        int limit = result.best().isPresent() ? LIMIT : LIMIT_WITHOUT_SOLUTION;
        return switch (result.status()) {
            case OPTIMAL -> new SolveCode(0, "optimal solution" + value);
            case GAP_LIMIT -> new SolveCode(1, "optimal solution within the gap" + state);
            case INFEASIBLE -> new SolveCode(200, "infeasible problem");
            case UNBOUNDED -> new SolveCode(300, "unbounded problem");
            case TIME_LIMIT -> new SolveCode(limit, "time limit" + state);
            case NODE_LIMIT -> new SolveCode(limit + 1, "node limit" + state);
            case MEMORY_LIMIT -> new SolveCode(limit + 2, "memory limit" + state);
            case INTERRUPTED -> new SolveCode(limit + 3, "interrupted" + state);
        };
    }

    static SolveCode of(SolveException failure) {
        return new SolveCode(
                FAILURE, "failure: " + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
    }

    SolveCode by(String solverName) {
        return new SolveCode(code, solverName + ": " + message);
    }

    private static String rounded(double number) {
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }
}
