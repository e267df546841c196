package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.cp.resource.Implied;
import org.cinch.cp.resource.Quantity;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.cp.scheduler.Extension.Order;
import org.cinch.model.Constraint;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;

/** One run of the {@link ScheduleReformulator}. */
final class Strengthening {
    /**
     * With more pairs than 64 tasks have, each bound change costs more in literals than in the resource's own rules.
     */
    private static final int MOST_PAIRS = 2016;

    private static final int MOST_LITERALS = 50_000;

    /** Finding the exclusions takes quadratic time. */
    private static final int MOST_TASKS = 2000;

    private final Reformulator.Context context;
    private final Problem problem;
    private final Effort effort;
    private final Successors successors;
    private final Extension extension;

    Strengthening(Reformulator.Context context) {
        this.context = context;
        problem = context.problem();
        effort = context.effort();
        successors = new Successors(problem);
        extension = new Extension(problem);
    }

    Reformulation run() {
        List<Cumulative> resources = new ArrayList<>();
        List<NoOverlap> machines = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof NoOverlap machine) {
                machines.add(machine);
                extension.add(addOrders(machine) ? new Implied(machine) : machine);
                continue;
            }
            extension.add(constraint);
            if (constraint instanceof Cumulative resource) {
                resources.add(resource);
            } else if (constraint instanceof NoOverlap2D plane) {
                addOrders(plane);
                addProjection(plane, Rectangle::horizontal, Rectangle::vertical);
                addProjection(plane, Rectangle::vertical, Rectangle::horizontal);
            }
        }
        addExclusions(resources, machines);
        effort.charge(successors.work() + 50L * extension.literalCount());
        return extension.finish(context.settings().tolerances());
    }

    /** Returns whether the literals say all that the machine does. */
    private boolean addOrders(NoOverlap machine) {
        List<Task> tasks = machine.tasks().stream()
                .filter(task -> counts(task, machine.isStrict()))
                .toList();
        return addLiterals(
                        pairs(
                                tasks,
                                (first, second) ->
                                        successors.areOrdered(first, second) ? List.of() : bothOrders(first, second)),
                        MOST_PAIRS)
                && tasks.size() == machine.tasks().size();
    }

    private void addOrders(NoOverlap2D plane) {
        List<Rectangle> rectangles = plane.rectangles().stream()
                .filter(rectangle -> counts(rectangle.horizontal(), plane.isStrict())
                        && counts(rectangle.vertical(), plane.isStrict()))
                .toList();
        addLiterals(pairs(rectangles, this::waysApart), MOST_PAIRS);
    }

    private List<Order> waysApart(Rectangle first, Rectangle second) {
        if (successors.areOrdered(first.horizontal(), second.horizontal())
                || successors.areOrdered(first.vertical(), second.vertical())) {
            return List.of();
        }
        List<Order> orders = new ArrayList<>(bothOrders(first.horizontal(), second.horizontal()));
        orders.addAll(bothOrders(first.vertical(), second.vertical()));
        return orders;
    }

    /** The capacity follows a variable that bounds the rectangles, such as the height of a strip, if there is one. */
    private void addProjection(NoOverlap2D plane, Function<Rectangle, Task> along, Function<Rectangle, Task> across) {
        List<Task> sides = plane.rectangles().stream().map(across).toList();
        double bottom = sides.stream()
                .mapToDouble(side -> problem.lower(problem.column(side.start())))
                .min()
                .orElse(0);
        double top = sides.stream().mapToDouble(successors::latestEnd).max().orElse(0);
        if (sides.size() < 3 || Math.abs(bottom) + Math.abs(top) > 1e14 || top < bottom) {
            return;
        }
        long floor = (long) Math.floor(bottom);
        OptionalInt limit = successors.commonTo(sides);
        Amount capacity = limit.isPresent()
                ? new Amount(extension.variableFor(limit.getAsInt()), -floor)
                : Amount.of((long) Math.ceil(top) - floor);
        List<Amount> demands = sides.stream().map(Task::duration).toList();
        extension.add(
                new Implied(Cumulative.of(plane.rectangles().stream().map(along).toList(), demands, capacity)));
    }

    private void addExclusions(List<Cumulative> resources, List<NoOverlap> machines) {
        long taskCount = resources.stream()
                .flatMap(resource -> resource.tasks().stream())
                .distinct()
                .count();
        if (taskCount > MOST_TASKS) {
            return;
        }
        effort.charge(taskCount * taskCount * (4 + resources.size()));
        Exclusions exclusions = new Exclusions(problem, resources, machines, successors);
        addLiterals(
                exclusions.pairs().map(pair -> bothOrders(pair.first(), pair.second())),
                (long) MOST_PAIRS * resources.size());
        exclusions.cliques(resources.size()).forEach(clique -> extension.add(new Implied(NoOverlap.of(clique))));
        addSurrogate(exclusions);
    }

    private void addSurrogate(Exclusions exclusions) {
        if (Surrogate.isPromising(exclusions)) {
            context.newSolver().ifPresent(lp -> {
                Surrogate surrogate = new Surrogate(exclusions, lp);
                surrogate.find().ifPresent(resource -> extension.add(new Implied(resource)));
                effort.charge(surrogate.work());
                effort.countLpIterations(lp.iterations());
            });
        }
    }

    /** Adds literals for all of some choices, or for none if they are too many, and returns whether it has. */
    private boolean addLiterals(Stream<List<Order>> choices, long most) {
        long allowed = Math.min(most, Math.max(0, MOST_LITERALS - extension.literalCount()));
        List<List<Order>> open =
                choices.filter(orders -> !orders.isEmpty()).limit(allowed + 1).toList();
        if (open.size() > allowed) {
            return false;
        }
        open.forEach(extension::addOneOf);
        return true;
    }

    private boolean counts(Task task, boolean strict) {
        return Quantity.of(task.duration(), problem).lower(problem) >= (strict ? 0 : 1);
    }

    private static List<Order> bothOrders(Task first, Task second) {
        return List.of(new Order(first, second), new Order(second, first));
    }

    private static <T> Stream<List<Order>> pairs(List<T> items, BiFunction<T, T, List<Order>> choice) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(second ->
                        items.subList(0, second).stream().map(first -> choice.apply(first, items.get(second))));
    }
}
