package org.cinch.model;

import java.util.function.Consumer;

/** Names linear constraints that a point may violate. Those that it satisfies are ignored. */
@FunctionalInterface
public interface CutGenerator {
    /** Hands each constraint that it finds to the consumer. */
    void generate(Assignment point, Consumer<LinearConstraint> constraints);
}
