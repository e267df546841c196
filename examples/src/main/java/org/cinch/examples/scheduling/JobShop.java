package org.cinch.examples.scheduling;

import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.Task;
import org.cinch.examples.scheduling.Gantt.Bar;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/**
 * Each job passes through machines in an order of its own, and a machine works on one job at a time.
 *
 * @param machines the name of each machine
 * @param jobs the jobs
 */
public record JobShop(List<String> machines, List<Job> jobs) {
    /**
     * One job.
     *
     * @param name what it is called
     * @param operations its steps, in order
     */
    public record Job(String name, List<Operation> operations) {}

    /**
     * One step of a job.
     *
     * @param machine the number of its machine
     * @param duration how long it takes
     */
    public record Operation(int machine, int duration) {}

    /** Draws the shortest schedule of 10 jobs on 10 machines into the file that is named, or into job-shop.svg. */
    public static void main(String[] arguments) throws IOException {
        Gantt chart = random(10, 10, 1).schedule(Solver.standard());
        Path file = Files.writeString(Path.of(arguments.length > 0 ? arguments[0] : "job-shop.svg"), chart.toSvg());
        System.out.println(chart.title() + ", drawn in " + file);
    }

    /** As Taillard's instances: each job visits all machines in a random order, for 1 to 99 units of time each. */
    public static JobShop random(int jobCount, int machineCount, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Job> jobs = new ArrayList<>();
        for (int job = 1; job <= jobCount; job++) {
            List<Operation> operations = new ArrayList<>();
            for (int machine = 0; machine < machineCount; machine++) {
                operations.add(new Operation(machine, 1 + random.nextInt(99)));
            }
            Collections.shuffle(operations, random);
            jobs.add(new Job("J" + job, operations));
        }
        return new JobShop(
                IntStream.rangeClosed(1, machineCount)
                        .mapToObj(number -> "machine " + number)
                        .toList(),
                jobs);
    }

    /** The best schedule that a solver finds, with a row for each machine. */
    public Gantt schedule(Solver solver) {
        Model model = new Model("job shop");
        List<List<Task>> tasks = addTo(model);
        Solution best = solver.solve(model).best().orElseThrow();
        List<Bar> bars = new ArrayList<>();
        for (int job = 0; job < jobs.size(); job++) {
            for (int step = 0; step < tasks.get(job).size(); step++) {
                Task task = tasks.get(job).get(step);
                int machine = jobs.get(job).operations.get(step).machine;
                bars.add(new Bar(
                        machine, (long) best.value(task.start()), (long) task.end(best), jobs.get(job).name, job));
            }
        }
        return new Gantt("Job shop with makespan " + (long) best.objective(), machines, bars);
    }

    /** States the problem in an empty model, and returns the tasks of each job. */
    public List<List<Task>> addTo(Model model) {
        double horizon = jobs.stream()
                .flatMap(job -> job.operations.stream())
                .mapToDouble(Operation::duration)
                .sum();
        List<List<Task>> byJob = new ArrayList<>();
        Map<Integer, List<Task>> byMachine = new TreeMap<>();
        Variable makespan = model.integer("makespan", 0, horizon);
        for (Job job : jobs) {
            List<Task> steps = new ArrayList<>();
            for (Operation operation : job.operations) {
                Task task = Task.of(model.integer(0, horizon), operation.duration);
                steps.add(task);
                byMachine
                        .computeIfAbsent(operation.machine, machine -> new ArrayList<>())
                        .add(task);
            }
            for (int step = 0; step < steps.size(); step++) {
                model.add(steps.get(step)
                        .endsBy(step + 1 < steps.size() ? steps.get(step + 1).start() : makespan));
            }
            byJob.add(steps);
        }
        byMachine.values().forEach(tasks -> model.add(NoOverlap.of(tasks)));
        model.minimize(term(1, makespan));
        return byJob;
    }
}
