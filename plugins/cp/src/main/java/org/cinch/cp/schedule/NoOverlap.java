package org.cinch.cp.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** Of any two tasks that are present, one ends by the start of the other. Also known as <i>disjunctive</i>. */
public final class NoOverlap implements ExplainedConstraint {
    private final List<Task> tasks;
    private final boolean strict;
    private final Scope scope = new Scope();

    private NoOverlap(List<Task> tasks, boolean strict) {
        this.tasks = List.copyOf(tasks);
        this.strict = strict;
        this.tasks.forEach(scope::add);
    }

    /** Keeps tasks apart. One of duration 0 may lie anywhere. */
    public static NoOverlap of(List<Task> tasks) {
        return new NoOverlap(tasks, false);
    }

    /** Keeps tasks apart. One of duration 0 may lie at either end of another, but not within it. */
    public static NoOverlap strict(List<Task> tasks) {
        return new NoOverlap(tasks, true);
    }

    /** The tasks. */
    public List<Task> tasks() {
        return tasks;
    }

    /** Whether tasks of duration 0 count. */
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
        List<Task> running = new ArrayList<>(tasks);
        running.removeIf(
                task -> !task.isPresent(values) || (!strict && task.duration().value(values) == 0));
        // Adding 0 turns -0.0, which would be sorted before it, into 0.
        running.sort(Comparator.<Task>comparingDouble(task -> values.value(task.start()) + 0.0)
                .thenComparingDouble(task -> task.end(values)));
        for (int next = 1; next < running.size(); next++) {
            if (running.get(next - 1).end(values)
                    > values.value(running.get(next).start())) {
                return false;
            }
        }
        return !scope.hasNegativeAmount(values);
    }

    @Override
    public String toString() {
        return (strict ? "strict NoOverlap" : "NoOverlap") + tasks;
    }
}
