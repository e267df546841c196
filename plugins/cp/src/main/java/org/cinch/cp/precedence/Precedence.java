package org.cinch.cp.precedence;

import java.util.List;
import java.util.Optional;
import org.cinch.cp.schedule.Task;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/**
 * If a binary has a value, a task ends by a time. The task's own presence plays no part.
 *
 * @param binary the binary
 * @param value whether it is at 1 or at 0 that the precedence holds
 * @param task what comes first
 * @param time the start of what comes next
 */
public record Precedence(Variable binary, boolean value, Task task, Variable time) implements ExplainedConstraint {
    @Override
    public List<Variable> variables() {
        Variable duration = task.duration().variable();
        return duration == null ? List.of(binary, task.start(), time) : List.of(binary, task.start(), time, duration);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return (values.value(binary) > 0.5) != value || task.end(values) <= values.value(time);
    }

    @Override
    public Lock lock(Variable variable) {
        boolean isBinary = variable.equals(binary);
        boolean up = (isBinary && value)
                || variable.equals(task.start())
                || variable.equals(task.duration().variable());
        boolean down = (isBinary && !value) || variable.equals(time);
        return up == down ? Lock.BOTH : up ? Lock.UP : Lock.DOWN;
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        if (!box.isFixed(binary)) {
            return Optional.empty();
        }
        return Optional.of((box.lower(binary) > 0.5) == value ? List.of(task.endsBy(time)) : List.of());
    }
}
