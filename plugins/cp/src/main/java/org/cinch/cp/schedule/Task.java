package org.cinch.cp.schedule;

import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Something that runs without a break from its start up to, but not including, its end.
 *
 * @param start an integer variable
 * @param duration how long it runs
 * @param presence a binary that says whether it takes place, or null if it always does. No resource restricts the start
 *     of an absent task.
 */
public record Task(
        Variable start, Amount duration, @Nullable Variable presence) {
    /** Checks the kinds of the variables. */
    public Task {
        Integers.integer(start);
        if (presence != null) {
            Integers.binary(presence);
        }
    }

    /** A task of a given duration. */
    public static Task of(Variable start, long duration) {
        return of(start, Amount.of(duration));
    }

    /** A task whose duration is to be decided. */
    public static Task of(Variable start, Variable duration) {
        return of(start, Amount.of(duration));
    }

    /** A task that always takes place. */
    public static Task of(Variable start, Amount duration) {
        return new Task(start, duration, null);
    }

    /** The same task, but taking place only if a binary is 1. */
    public Task onlyIf(Variable binary) {
        if (presence != null) {
            throw new IllegalStateException("the task at '" + start + "' depends on '" + presence + "' already");
        }
        return new Task(start, duration, binary);
    }

    /** The start plus the duration. */
    public LinearExpression end() {
        return LinearExpression.term(1, start).plus(duration.expression());
    }

    /** The row that has this task end by the start of another. It holds whether or not they are present. */
    public LinearConstraint before(Task next) {
        return endsBy(next.start);
    }

    /** The row that has this task end by a time, such as the makespan. It holds whether or not it is present. */
    public LinearConstraint endsBy(Variable time) {
        return end().minus(LinearExpression.term(1, time)).atMost(0);
    }

    /** The end in a solution. */
    public double end(Assignment values) {
        return values.value(start) + duration.value(values);
    }

    /** Whether the task takes place in a solution. */
    public boolean isPresent(Assignment values) {
        return presence == null || values.value(presence) > 0.5;
    }
}
