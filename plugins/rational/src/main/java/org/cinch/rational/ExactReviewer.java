package org.cinch.rational;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.numerics.Rational;
import org.cinch.plugin.LpReviewer;
import org.cinch.rational.system.Budget;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Effort;
import org.cinch.search.Messages;

/**
 * Settles the doubtful status of an LP in rational arithmetic. A point that is feasible within the tolerances stays a
 * solution, so for an LP that has one, the question is only whether there is a ray.
 */
final class ExactReviewer implements LpReviewer {
    /** The work allowed, beyond so many times that of the solve, unless that has given no answer at all. */
    private static final long LEAST_WORK = 200_000_000;

    private static final int WORK_FACTOR = 10;

    @Override
    public Result review(Model model, Result found, Supplier<LpSolver> lpSolvers, Effort effort, Messages messages) {
        if (!new Doubt(model).concerns(found)) {
            return found;
        }
        // Only a limit stops the conversions from and to doubles, which are not counted as work.
        Budget conversions = new Budget();
        conversions.stopWhen(effort::isStopped);
        try {
            RationalLp lp = new RationalLp(new RationalProblem(model, conversions), lpSolvers);
            Result exact = settle(model, found, lp, effort, conversions);
            if (exact.status() == found.status()) {
                return found;
            }
            messages.send(Messages.Level.WARNING, () -> "rounding errors hid the LP's status; it was settled exactly");
            return exact;
        } catch (Budget.Exhausted stopped) {
            messages.send(Messages.Level.WARNING, () -> "the status is in doubt, and an exact check was cut short");
            return found;
        }
    }

    private static Result settle(Model model, Result found, RationalLp lp, Effort effort, Budget conversions) {
        Status status = found.status();
        long allowed = status == Status.INTERRUPTED ? Long.MAX_VALUE : LEAST_WORK + WORK_FACTOR * effort.work();
        lp.stopWhen(() -> effort.isStopped() || lp.work() > allowed);
        try {
            if ((status == Status.OPTIMAL || status == Status.UNBOUNDED) && lp.hasRay()) {
                return unbounded(model, found.solutions(), found);
            }
            return status == Status.OPTIMAL ? found : result(model, lp.solveOrThrow(), found, conversions);
        } finally {
            effort.charge(lp.work());
            effort.countLpIterations(lp.iterations());
        }
    }

    private static Result unbounded(Model model, List<Solution> points, Result found) {
        double bound = model.sense().sign() * Double.NEGATIVE_INFINITY;
        return new Result(Status.UNBOUNDED, points, bound, Optional.empty(), found.statistics());
    }

    private static Result result(Model model, RationalSolution exact, Result found, Budget budget) {
        double sign = model.sense().sign();
        if (exact.status() == LpStatus.INFEASIBLE) {
            double bound = sign * Double.POSITIVE_INFINITY;
            return new Result(Status.INFEASIBLE, List.of(), bound, Optional.empty(), found.statistics());
        }
        List<Solution> point = List.of(new Solution(
                model,
                Stream.of(exact.shortValues(budget))
                        .mapToDouble(ExactReviewer::value)
                        .toArray()));
        if (exact.status() == LpStatus.UNBOUNDED) {
            return unbounded(model, point, found);
        }
        double[] rates = rounded(sign, exact.shortMultipliers(budget));
        int columns = model.variables().size();
        Duals duals = new Duals(model, Arrays.copyOfRange(rates, columns, rates.length), Arrays.copyOf(rates, columns));
        double bound = sign * exact.objective().doubleValue() + 0.0;
        return new Result(Status.OPTIMAL, point, bound, Optional.of(duals), found.statistics());
    }

    /** The check of a row takes a whole value to be exact, so a fraction must not be rounded to one. */
    private static double value(Rational exact) {
        double nearest = exact.doubleValue();
        if (exact.isInteger() || nearest != Math.rint(nearest)) {
            return nearest;
        }
        return nearest == exact.doubleBelow() ? exact.doubleAbove() : exact.doubleBelow();
    }

    private static double[] rounded(double sign, Rational[] numbers) {
        return Stream.of(numbers)
                .mapToDouble(number -> sign * number.doubleValue() + 0.0)
                .toArray();
    }
}
