package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.constraint.Piecewise;

/**
 * A line or a jump of a piecewise-linear function, over some of its arguments.
 *
 * @param from where it starts, which may be infinite
 * @param to where it ends, likewise
 * @param left a point on the line, or the point before the jump
 * @param right a later point on the line, or the point after the jump
 */
record Piece(double from, double to, Piecewise.Point left, Piecewise.Point right) {
    /** The pieces of a function, in order. */
    static List<Piece> allOf(Piecewise function) {
        List<Piecewise.Point> points = function.points();
        List<Piece> pieces = new ArrayList<>();
        for (int index = 1; index < points.size(); index++) {
            Piecewise.Point left = points.get(index - 1);
            Piecewise.Point right = points.get(index);
            boolean goesOn = left.x() < right.x();
            pieces.add(new Piece(
                    index == 1 && goesOn ? Double.NEGATIVE_INFINITY : left.x(),
                    index == points.size() - 1 && goesOn ? Double.POSITIVE_INFINITY : right.x(),
                    left,
                    right));
        }
        return pieces;
    }

    boolean isJump() {
        return left.x() == right.x();
    }

    /** How far one can go along it. A jump is taken in one whole step. */
    double length() {
        return isJump() ? 1 : to - from;
    }

    /** What a step adds to the argument. */
    double run() {
        return isJump() ? 0 : 1;
    }

    /** What a step adds to the value. */
    double rise() {
        return (right.y() - left.y()) / (isJump() ? 1 : right.x() - left.x());
    }

    double firstValue() {
        return isJump() ? left.y() : lineAt(from);
    }

    double lastValue() {
        return isJump() ? right.y() : lineAt(to);
    }

    double lineAt(double x) {
        return x == right.x() || rise() == 0 ? right.y() : left.y() + rise() * (x - left.x());
    }

    /** How far a point is from it. */
    double distance(double x, double y) {
        double nearest = Math.max(from, Math.min(x, to));
        double vertical =
                isJump() ? Math.min(Math.abs(y - left.y()), Math.abs(y - right.y())) : Math.abs(y - lineAt(nearest));
        return Math.abs(x - nearest) + vertical;
    }

    /** How far along it a point on it is. */
    double stepsTo(double x, double y) {
        if (isJump()) {
            return Math.abs(y - right.y()) < Math.abs(y - left.y()) ? 1 : 0;
        }
        return Math.max(from, Math.min(x, to)) - from;
    }

    /** How much of it lies after a point on it. */
    double stepsAfter(double x, double y) {
        return isJump() ? 1 - stepsTo(x, y) : to - Math.max(from, Math.min(x, to));
    }
}
