package org.cinch.benchmarks.solvers;

import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo, the other solver in pure Java. It has no seed. */
final class EmbeddedOjAlgo implements EmbeddedSolver {
    /** Its gap is a number of digits, so it can't be 0. This is Cinch's own least improvement, 1e-9. */
    private static final NumberContext GAP = NumberContext.of(10, 9);

    EmbeddedOjAlgo() {
        OjAlgoUtils.limitThreadsTo(1);
    }

    @Override
    public Answer solve(Model model, double limit, int seed) {
        ExpressionsBasedModel copy = toOjAlgo(model);
        copy.options.time_abort = (long) Math.ceil(limit * 1e3);
        copy.options.time_suffice = copy.options.time_abort;
        copy.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(GAP));
        long start = System.nanoTime();
        Optimisation.Result result = model.sense() == Sense.MINIMIZE ? copy.minimise() : copy.maximise();
        double seconds = Child.secondsSince(start);

        Optimisation.State state = result.getState();
        Outcome outcome = switch (state) {
            case OPTIMAL, DISTINCT -> Outcome.OPTIMAL;
            case INFEASIBLE -> Outcome.INFEASIBLE;
            case UNBOUNDED -> Outcome.UNBOUNDED;
            default -> Outcome.FAILED;
        };
        // It has no state for the time limit, and may call a model infeasible when it runs out of time.
        outcome = seconds >= limit ? Outcome.TIME_LIMIT : outcome;
        double objective =
                state.isFeasible() ? result.getValue() + model.objective().constant() : Double.NaN;
        return new Answer(outcome, objective, seconds, outcome.isMishap() ? state.name() : "");
    }

    @Override
    public void printVersion() {
        System.out.println("ojAlgo " + OjAlgoUtils.getVersion());
    }

    private static ExpressionsBasedModel toOjAlgo(Model model) {
        ExpressionsBasedModel copy = new ExpressionsBasedModel();
        for (Variable variable : model.variables()) {
            copy.addVariable()
                    .integer(variable.isInteger())
                    .lower(finite(variable.lower()))
                    .upper(finite(variable.upper()))
                    .weight(model.objective().coefficient(variable));
        }
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            Expression expression =
                    copy.addExpression().lower(finite(row.lower())).upper(finite(row.upper()));
            for (int position = 0; position < row.terms().size(); position++) {
                expression.set(
                        row.terms().variable(position).index(), row.terms().coefficient(position));
            }
        }
        return copy;
    }

    private static @Nullable Double finite(double limit) {
        return Double.isFinite(limit) ? limit : null;
    }
}
