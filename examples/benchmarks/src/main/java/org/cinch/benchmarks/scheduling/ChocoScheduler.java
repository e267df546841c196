package org.cinch.benchmarks.scheduling;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.BlackBoxConfigurator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Choco, with its default search for optimisation. It has no constraint for a machine but the cumulative, so it is also
 * given a Boolean for the order of each pair of tasks there, as the other two make for themselves.
 *
 * @param learns whether it uses lazy clause generation
 */
record ChocoScheduler(boolean learns) implements Scheduler {
    @Override
    public OptionalInt optimum(Instance instance, Duration limit) {
        Model model = new Model(SettingsBuilder.prod().setLCG(learns));
        int horizon = instance.horizon();
        IntVar makespan = model.intVar(0, horizon, true);
        List<Task> tasks = instance.durations().stream()
                .map(duration -> new Task(model.intVar(0, horizon, true), duration))
                .toList();
        instance.precedences()
                .forEach(arc -> model.arithm(
                                tasks.get(arc.before()).getEnd(),
                                "<=",
                                tasks.get(arc.after()).getStart())
                        .post());
        instance.lastTasks()
                .forEach(task ->
                        model.arithm(tasks.get(task).getEnd(), "<=", makespan).post());
        for (List<Integer> users : instance.machines()) {
            for (int second = 0; second < users.size(); second++) {
                for (int first : users.subList(0, second)) {
                    addOrder(model, tasks.get(first), tasks.get(users.get(second)));
                }
            }
        }
        for (Instance.Resource resource : instance.resources()) {
            List<IntVar> demands = resource.demands().stream()
                    .map(demand -> model.intVar(demand))
                    .toList();
            model.cumulative(
                            resource.tasks().stream().map(tasks::get).toList(),
                            demands,
                            model.intVar(resource.capacity()))
                    .post();
        }
        model.setObjective(Model.MINIMIZE, makespan);
        BlackBoxConfigurator.forCOP().make(model);
        Solver solver = model.getSolver();
        solver.limitTime(Math.max(1, limit.toMillis()));
        OptionalInt best = OptionalInt.empty();
        while (solver.solve()) {
            best = OptionalInt.of(makespan.getValue());
        }
        return solver.isStopCriterionMet() ? OptionalInt.empty() : best;
    }

    private static void addOrder(Model model, Task first, Task second) {
        org.chocosolver.solver.variables.BoolVar order = model.boolVar();
        model.impXrelYC(first.getEnd(), "<=", second.getStart(), 0, order);
        model.impXrelYC(second.getEnd(), "<=", first.getStart(), 0, order.not());
    }
}
