package org.cinch.cp.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** At no time do the tasks that are running demand more of a resource than its capacity. */
public final class Cumulative implements ExplainedConstraint {
    private final List<Task> tasks;
    private final List<Amount> demands;
    private final Amount capacity;
    private final Scope scope = new Scope();

    private Cumulative(List<Task> tasks, List<Amount> demands, Amount capacity) {
        if (tasks.size() != demands.size()) {
            throw new IllegalArgumentException(tasks.size() + " tasks have " + demands.size() + " demands");
        }
        this.tasks = List.copyOf(tasks);
        this.demands = List.copyOf(demands);
        this.capacity = capacity;
        this.tasks.forEach(scope::add);
        this.demands.forEach(demand -> scope.add(demand, Lock.UP));
        scope.add(capacity, Lock.DOWN);
    }

    /** A resource with a demand for each task, in the same order. A task of duration 0 demands nothing. */
    public static Cumulative of(List<Task> tasks, List<Amount> demands, Amount capacity) {
        return new Cumulative(tasks, demands, capacity);
    }

    /** A resource whose demands and capacity are given. */
    public static Cumulative of(List<Task> tasks, long[] demands, long capacity) {
        return of(tasks, Arrays.stream(demands).mapToObj(Amount::of).toList(), Amount.of(capacity));
    }

    /** The tasks. */
    public List<Task> tasks() {
        return tasks;
    }

    /** What each task takes of the resource while it runs. */
    public List<Amount> demands() {
        return demands;
    }

    /** What there is of the resource at each time. */
    public Amount capacity() {
        return capacity;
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
        Map<Double, Double> steps = new TreeMap<>();
        for (int index = 0; index < tasks.size(); index++) {
            Task task = tasks.get(index);
            if (task.isPresent(values) && task.duration().value(values) > 0) {
                double demand = demands.get(index).value(values);
                // Adding 0 turns -0.0, which would be a key of its own, into 0.
                steps.merge(values.value(task.start()) + 0.0, demand, Double::sum);
                steps.merge(task.end(values), -demand, Double::sum);
            }
        }
        double free = capacity.value(values);
        for (double step : steps.values()) {
            free -= step;
            if (free < 0) {
                return false;
            }
        }
        return !scope.hasNegativeAmount(values);
    }

    @Override
    public String toString() {
        return "Cumulative" + tasks + " demanding " + demands + " of " + capacity;
    }
}
