package org.cinch.cp.schedule;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** Of any two rectangles that are present, one lies left of the other or below it. Also known as <i>diffn</i>. */
public final class NoOverlap2D implements ExplainedConstraint {
    private final List<Rectangle> rectangles;
    private final boolean strict;
    private final Scope scope = new Scope();

    private NoOverlap2D(List<Rectangle> rectangles, boolean strict) {
        this.rectangles = List.copyOf(rectangles);
        this.strict = strict;
        for (Rectangle rectangle : this.rectangles) {
            scope.add(rectangle.horizontal());
            scope.add(rectangle.vertical());
        }
    }

    /** Keeps rectangles apart. One without area may lie anywhere. */
    public static NoOverlap2D of(List<Rectangle> rectangles) {
        return new NoOverlap2D(rectangles, false);
    }

    /** Keeps rectangles apart. One without area may touch another, but not reach into it or cross it. */
    public static NoOverlap2D strict(List<Rectangle> rectangles) {
        return new NoOverlap2D(rectangles, true);
    }

    /** The rectangles. */
    public List<Rectangle> rectangles() {
        return rectangles;
    }

    /** Whether rectangles without area count. */
    public boolean isStrict() {
        return strict;
    }

    @Override
    public List<Variable> variables() {
        return scope.variables();
    }

    @Override
    public Lock lock(Variable variable) {
        return scope.lock(variable);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        List<Placed> placed = new ArrayList<>();
        for (Rectangle rectangle : rectangles) {
            Task horizontal = rectangle.horizontal();
            Placed next = new Placed(
                    values.value(rectangle.x()),
                    horizontal.end(values),
                    values.value(rectangle.y()),
                    rectangle.vertical().end(values));
            if (horizontal.isPresent(values) && (strict || next.hasArea())) {
                if (placed.stream().anyMatch(next::overlaps)) {
                    return false;
                }
                placed.add(next);
            }
        }
        return !scope.hasNegativeAmount(values);
    }

    @Override
    public String toString() {
        return (strict ? "strict NoOverlap2D" : "NoOverlap2D") + rectangles;
    }

    private record Placed(double left, double right, double bottom, double top) {
        boolean hasArea() {
            return left < right && bottom < top;
        }

        boolean overlaps(Placed other) {
            return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
        }
    }
}
