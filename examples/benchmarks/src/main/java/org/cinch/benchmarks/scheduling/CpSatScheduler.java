package org.cinch.benchmarks.scheduling;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** CP-SAT, with one worker and otherwise its defaults. */
final class CpSatScheduler implements Scheduler {
    CpSatScheduler() {
        Loader.loadNativeLibraries();
    }

    @Override
    public OptionalInt optimum(Instance instance, Duration limit) {
        CpModel model = new CpModel();
        int horizon = instance.horizon();
        IntVar makespan = model.newIntVar(0, horizon, "");
        List<IntervalVar> tasks = instance.durations().stream()
                .map(duration -> model.newFixedSizeIntervalVar(model.newIntVar(0, horizon, ""), duration, ""))
                .toList();
        instance.precedences()
                .forEach(arc -> model.addLessOrEqual(
                        tasks.get(arc.before()).getEndExpr(),
                        tasks.get(arc.after()).getStartExpr()));
        instance.lastTasks()
                .forEach(task -> model.addLessOrEqual(tasks.get(task).getEndExpr(), makespan));
        instance.machines()
                .forEach(users ->
                        model.addNoOverlap(users.stream().map(tasks::get).toList()));
        for (Instance.Resource resource : instance.resources()) {
            CumulativeConstraint cumulative = model.addCumulative(resource.capacity());
            for (int index = 0; index < resource.tasks().size(); index++) {
                cumulative.addDemand(
                        tasks.get(resource.tasks().get(index)),
                        resource.demands().get(index));
            }
        }
        model.minimize(makespan);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds(limit.toNanos() / 1e9);
        return solver.solve(model) == CpSolverStatus.OPTIMAL
                ? OptionalInt.of((int) solver.value(makespan))
                : OptionalInt.empty();
    }
}
