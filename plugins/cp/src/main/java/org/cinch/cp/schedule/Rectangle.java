package org.cinch.cp.schedule;

import org.cinch.cp.argument.Integers;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle with sides along the axes.
 *
 * @param x an integer variable for its left edge
 * @param y an integer variable for its lower edge
 * @param width its extent from x
 * @param height its extent from y
 * @param presence a binary that says whether it is placed, or null if it always is
 */
public record Rectangle(
        Variable x,
        Variable y,
        Amount width,
        Amount height,
        @Nullable Variable presence) {
    /** Checks the kinds of the variables. */
    public Rectangle {
        Integers.integer(x);
        Integers.integer(y);
        if (presence != null) {
            Integers.binary(presence);
        }
    }

    /** A rectangle of a given size. */
    public static Rectangle of(Variable x, Variable y, long width, long height) {
        return of(x, y, Amount.of(width), Amount.of(height));
    }

    /** A rectangle that is always placed. */
    public static Rectangle of(Variable x, Variable y, Amount width, Amount height) {
        return new Rectangle(x, y, width, height, null);
    }

    /** The same rectangle, but placed only if a binary is 1. */
    public Rectangle onlyIf(Variable binary) {
        if (presence != null) {
            throw new IllegalStateException("the rectangle at '" + x + "' depends on '" + presence + "' already");
        }
        return new Rectangle(x, y, width, height, binary);
    }

    /** Its projection onto the x axis. */
    public Task horizontal() {
        return new Task(x, width, presence);
    }

    /** Its projection onto the y axis. */
    public Task vertical() {
        return new Task(y, height, presence);
    }
}
