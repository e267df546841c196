package org.cinch.benchmarks.scheduling;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cinch.Solver;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.Task;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** Cinch. */
record CinchScheduler(Solver solver) implements Scheduler {
    @Override
    public OptionalInt optimum(Instance instance, Duration limit) {
        Result result = solver.timeLimit(limit).solve(model(instance));
        return result.status() == Status.OPTIMAL
                ? OptionalInt.of((int) Math.round(result.best().orElseThrow().objective()))
                : OptionalInt.empty();
    }

    static Model model(Instance instance) {
        Model model = new Model("schedule");
        int horizon = instance.horizon();
        Variable makespan = model.integer(0, horizon);
        List<Task> tasks = instance.durations().stream()
                .map(duration -> Task.of(model.integer(0, horizon), duration))
                .toList();
        instance.precedences().forEach(arc -> model.add(tasks.get(arc.before()).before(tasks.get(arc.after()))));
        instance.lastTasks().forEach(task -> model.add(tasks.get(task).endsBy(makespan)));
        instance.machines()
                .forEach(users ->
                        model.add(NoOverlap.of(users.stream().map(tasks::get).toList())));
        for (Instance.Resource resource : instance.resources()) {
            long[] demands =
                    resource.demands().stream().mapToLong(Integer::longValue).toArray();
            model.add(Cumulative.of(resource.tasks().stream().map(tasks::get).toList(), demands, resource.capacity()));
        }
        model.minimize(LinearExpression.term(1, makespan));
        return model;
    }
}
