package org.cinch.examples.scheduling;

import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.Task;
import org.cinch.examples.scheduling.Gantt.Bar;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/**
 * Activities that wait for each other and share renewable resources, such as crews and cranes.
 *
 * @param activities the activities
 * @param capacities how much there is of each resource
 */
public record Project(List<Activity> activities, List<Integer> capacities) {
    /**
     * One activity.
     *
     * @param name what it is called
     * @param duration how long it takes
     * @param demands how much it takes of each resource while it runs
     * @param predecessors the numbers of the activities that must have ended before it starts
     */
    public record Activity(String name, int duration, List<Integer> demands, List<Integer> predecessors) {}

    /** Draws the shortest schedule of a small building site into the file that is named, or into project.svg. */
    public static void main(String[] arguments) throws IOException {
        Gantt chart = house().schedule(Solver.standard());
        Path file = Files.writeString(Path.of(arguments.length > 0 ? arguments[0] : "project.svg"), chart.toSvg());
        System.out.println(chart.title() + ", drawn in " + file);
    }

    /** A house to be built by five workers with one crane. */
    static Project house() {
        return new Project(
                List.of(
                        new Activity("foundation", 6, List.of(4, 0), List.of()),
                        new Activity("drains", 4, List.of(2, 0), List.of()),
                        new Activity("walls", 9, List.of(3, 1), List.of(0)),
                        new Activity("garage", 5, List.of(2, 1), List.of(0)),
                        new Activity("roof", 5, List.of(3, 1), List.of(2)),
                        new Activity("doors & windows", 3, List.of(2, 0), List.of(2)),
                        new Activity("plumbing", 6, List.of(2, 0), List.of(1, 2)),
                        new Activity("wiring", 4, List.of(1, 0), List.of(4)),
                        new Activity("plaster", 5, List.of(3, 0), List.of(5, 6, 7)),
                        new Activity("garden", 4, List.of(2, 0), List.of(1, 3)),
                        new Activity("paint", 3, List.of(2, 0), List.of(8))),
                List.of(5, 1));
    }

    /** The best schedule that a solver finds, with a row for each activity. */
    public Gantt schedule(Solver solver) {
        Model model = new Model("project");
        List<Task> tasks = addTo(model);
        Solution best = solver.solve(model).best().orElseThrow();
        List<Bar> bars = new ArrayList<>();
        for (Task task : tasks) {
            int row = bars.size();
            bars.add(new Bar(row, (long) best.value(task.start()), (long) task.end(best), activities.get(row).name, 0));
        }
        return new Gantt(
                "Project with makespan " + (long) best.objective(),
                activities.stream().map(Activity::name).toList(),
                bars);
    }

    /** States the problem in an empty model, and returns the task of each activity. */
    public List<Task> addTo(Model model) {
        double horizon = activities.stream().mapToDouble(Activity::duration).sum();
        Variable makespan = model.integer("makespan", 0, horizon);
        List<Task> tasks = activities.stream()
                .map(activity -> Task.of(model.integer(0, horizon), activity.duration))
                .toList();
        for (int index = 0; index < tasks.size(); index++) {
            for (int predecessor : activities.get(index).predecessors) {
                model.add(tasks.get(predecessor).before(tasks.get(index)));
            }
            model.add(tasks.get(index).endsBy(makespan));
        }
        for (int resource = 0; resource < capacities.size(); resource++) {
            model.add(Cumulative.of(tasks, demandsOf(resource), capacities.get(resource)));
        }
        model.minimize(term(1, makespan));
        return tasks;
    }

    /** What each activity takes of a resource. */
    public long[] demandsOf(int resource) {
        return activities.stream()
                .mapToLong(activity -> activity.demands.get(resource))
                .toArray();
    }
}
