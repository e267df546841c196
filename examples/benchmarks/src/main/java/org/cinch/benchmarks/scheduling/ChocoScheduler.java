package org.cinch.benchmarks.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainLast;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Choco. Unlike the other two it does not make Booleans for the order of two tasks on a machine, so it is given them,
 * and a search: those Booleans by weighted degree, towards the last solution and with restarts, and then the tasks by
 * earliest start. Its default search proves less here.
 *
 * @param learns whether it uses lazy clause generation
 * @param isOvertaken tells it to give up
 */
record ChocoScheduler(boolean learns, BooleanSupplier isOvertaken) implements Scheduler {
    @Override
    public OptionalInt optimum(Instance instance, Duration limit) {
        Model model = new Model(SettingsBuilder.prod().setLCG(learns));
        int horizon = instance.horizon();
        // With learning, it is faster if all values have their literals from the start.
        boolean bounded = !learns;
        IntVar makespan = model.intVar(0, horizon, bounded);
        List<Task> tasks = instance.durations().stream()
                .map(duration -> new Task(model.intVar(0, horizon, bounded), duration))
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
        List<IntVar> orders = new ArrayList<>();
        for (List<Integer> users : instance.machines()) {
            for (int second = 0; second < users.size(); second++) {
                for (int first : users.subList(0, second)) {
                    orders.add(order(model, tasks.get(first), tasks.get(users.get(second))));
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
        Solver solver = model.getSolver();
        setSearch(solver, orders, tasks, makespan);
        solver.limitTime(Math.max(1, limit.toMillis()));
        solver.addStopCriterion(isOvertaken::getAsBoolean);
        OptionalInt best = OptionalInt.empty();
        while (solver.solve()) {
            best = OptionalInt.of(makespan.getValue());
        }
        return solver.isStopCriterionMet() ? OptionalInt.empty() : best;
    }

    private static BoolVar order(Model model, Task first, Task second) {
        BoolVar order = model.boolVar();
        model.impXrelYC(first.getEnd(), "<=", second.getStart(), 0, order);
        model.impXrelYC(second.getEnd(), "<=", first.getStart(), 0, order.not());
        return order;
    }

    private static void setSearch(Solver solver, List<IntVar> orders, List<Task> tasks, IntVar makespan) {
        Model model = solver.getModel();
        List<AbstractStrategy<IntVar>> stages = new ArrayList<>();
        if (!orders.isEmpty()) {
            IntVar[] binaries = orders.toArray(IntVar[]::new);
            stages.add(Search.intVarSearch(
                    new DomOverWDeg<>(binaries, 0),
                    new IntDomainLast(solver.defaultSolution(), new IntDomainMin(), null),
                    binaries));
            solver.setGeometricalRestart(100, 1.1, new FailCounter(model, 100), Integer.MAX_VALUE);
            solver.setRestartOnSolutions();
        }
        stages.add(model.smallest(tasks.toArray(Task[]::new)));
        stages.add(Search.inputOrderLBSearch(makespan));
        solver.setSearch(stages.toArray(AbstractStrategy<?>[]::new));
    }
}
