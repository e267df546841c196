package org.cinch.cp.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** The rules of one constraint on tasks, from the cheapest to the dearest. */
final class Resource {
    private static final Reason NOT_NEGATIVE = (tag, explanation) -> {};

    private final Search search;
    private final DeductionLog log;
    private final List<Tasks> axes = new ArrayList<>();
    private final List<Rule> required = new ArrayList<>();
    private final List<Rule> optional = new ArrayList<>();
    private final List<ResourceCuts> cuts = new ArrayList<>();

    Resource(Constraint constraint, Search search, DeductionLog log) {
        this.search = search;
        this.log = log;
        boolean isImplied = constraint instanceof Implied;
        Constraint plain = Implied.unwrap(constraint);
        if (plain instanceof NoOverlap machine) {
            addMachine(machine, isImplied);
        } else if (plain instanceof Cumulative cumulative) {
            addCumulative(cumulative, isImplied);
        } else {
            addPlane((NoOverlap2D) plain);
        }
    }

    private void addMachine(NoOverlap machine, boolean isImplied) {
        Tasks tasks = addAxis(Tasks.unary(search, machine.tasks()));
        List<TaskBounds> directions = List.of(new TaskBounds(tasks), new TaskBounds(tasks.reversed()));
        for (TaskBounds bounds : directions) {
            add(new DetectablePrecedences(bounds, machine.isStrict(), log, search.effort()), tasks, isImplied);
        }
        for (TaskBounds bounds : directions) {
            add(new EdgeFinding(bounds, new EnergyWindows(bounds.tasks, log, search.effort())), tasks, true);
        }
        cuts.add(new ResourceCuts(tasks, search.effort()));
    }

    private void addCumulative(Cumulative cumulative, boolean isImplied) {
        List<Task> users = new ArrayList<>();
        List<Amount> demands = new ArrayList<>();
        for (int index = 0; index < cumulative.tasks().size(); index++) {
            Task task = cumulative.tasks().get(index);
            Amount demand = cumulative.demands().get(index);
            if (demand.equals(Amount.of(0))) {
                keepFromNegative(Quantity.of(task.duration(), search.problem()));
            } else {
                users.add(task);
                demands.add(demand);
            }
        }
        Tasks tasks = addAxis(new Tasks(search, users, demands, cumulative.capacity()));
        TaskBounds forward = new TaskBounds(tasks);
        TaskBounds backward = new TaskBounds(tasks.reversed());
        add(new TimeTabling(forward, backward, log, search.effort()), tasks, isImplied);
        for (TaskBounds bounds : List.of(forward, backward)) {
            add(new TimeTableEdgeFinding(bounds, new EnergyWindows(bounds.tasks, log, search.effort())), tasks, true);
        }
        cuts.add(new ResourceCuts(tasks, search.effort()));
    }

    private void addPlane(NoOverlap2D plane) {
        Tasks horizontal = addAxis(Tasks.unary(
                search, plane.rectangles().stream().map(Rectangle::horizontal).toList()));
        Tasks vertical = addAxis(Tasks.unary(
                search, plane.rectangles().stream().map(Rectangle::vertical).toList()));
        required.add(new RectanglePairs(horizontal, vertical, plane.isStrict(), log, search.reversibles()));
    }

    private Tasks addAxis(Tasks tasks) {
        axes.add(tasks);
        tasks.quantities().forEach(this::keepFromNegative);
        return tasks;
    }

    private void add(Rule rule, Tasks tasks, boolean mayBackOff) {
        if (mayBackOff) {
            optional.add(new ThrottledRule(rule, tasks));
        } else {
            required.add(rule);
        }
    }

    /** These come before all other rules, which rely on them. */
    private void keepFromNegative(Quantity quantity) {
        if (quantity.lower(search.domain()) < 0) {
            required.add(0, () -> {
                quantity.tighten(Side.LOWER, 0, search.domain(), NOT_NEGATIVE, 0);
                return 1;
            });
        }
    }

    /** The columns whose bounds the rules read. */
    IntStream columns() {
        return axes.stream()
                .flatMapToInt(tasks -> IntStream.concat(
                        Arrays.stream(tasks.starts),
                        tasks.quantities().filter(Quantity::isVariable).mapToInt(Quantity::column)))
                .distinct();
    }

    void propagateRequired() {
        for (int position = 0; position < required.size() && !search.domain().isFailed(); position++) {
            search.effort().charge(required.get(position).propagate());
        }
    }

    /** Stops at the first rule that deduces something, since cheaper ones may take it from there. */
    void propagateOptional() {
        Domain domain = search.domain();
        int changes = domain.changeCount();
        for (int position = 0;
                position < optional.size() && domain.changeCount() == changes && !domain.isFailed();
                position++) {
            search.effort().charge(optional.get(position).propagate());
        }
    }

    void separate(double[] point, Consumer<Row> found) {
        cuts.forEach(separator -> separator.separate(point, found));
    }
}
