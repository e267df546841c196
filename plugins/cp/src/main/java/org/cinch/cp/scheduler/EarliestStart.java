package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.cp.resource.Implied;
import org.cinch.cp.resource.Quantity;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Task;
import org.cinch.lp.LpStatus;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.model.Constraint;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Builds a first schedule by propagation: the task that can start first does so, the most urgent one among equals. That
 * is the parallel schedule generation scheme (Kolisch 1996), and it fails only on deadlines and side constraints. The
 * other variables then go to their cheapest bounds. A step that fails is reversed, but no earlier one.
 *
 * <p>It is a propagator because the learning search starts before any heuristic has its turn.
 */
final class EarliestStart implements Propagator {
    private static final int MOST_FAILURES = 200;

    /** With fewer, the search finds a schedule as quickly. */
    private static final int LEAST_TASKS = 10;

    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private int failuresLeft = MOST_FAILURES;

    EarliestStart(Search search) {
        this.search = search;
        problem = search.problem();
        domain = search.domain();
    }

    @Override
    public void propagateNode() {
        boolean hasOwnOrder = problem.constraints().stream()
                .anyMatch(constraint -> constraint instanceof SearchOrder order && order.strict());
        if (search.solutions().count() > 0 || hasOwnOrder || !search.settings().get(Parameters.HEURISTICS)) {
            return;
        }
        List<Open> open = openTasks();
        if (open.size() < LEAST_TASKS) {
            return;
        }
        try (Probe probe = search.probe()) {
            probe.push();
            if (probe.propagate() && startTasks(probe, open) && fixIntegers(probe, false) && fixIntegers(probe, true)) {
                submit(probe);
            }
        }
    }

    private List<Open> openTasks() {
        return problem.constraints().stream()
                .flatMap(constraint -> tasksOf(Implied.unwrap(constraint)))
                .distinct()
                .map(task -> new Open(
                        problem.column(task.start()),
                        task.presence() == null ? -1 : problem.column(task.presence()),
                        Quantity.of(task.duration(), problem)))
                .filter(task -> !isSettled(task))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean startTasks(Probe probe, List<Open> open) {
        Comparator<Open> urgency = Comparator.<Open>comparingDouble(task -> domain.lower(task.start))
                .thenComparingDouble(task -> domain.upper(task.start))
                .thenComparingDouble(task -> task.duration.lower(domain));
        while (!open.isEmpty()) {
            search.effort().charge(4L * open.size());
            if (!start(probe, Collections.min(open, urgency), open)) {
                return false;
            }
            open.removeIf(this::isSettled);
        }
        return true;
    }

    /** An optional task is made present unless that costs something, and started before the next choice is made. */
    private boolean start(Probe probe, Open first, List<Open> open) {
        Open task = isUndecided(first) ? bestAlternative(probe, first, open) : first;
        if (isUndecided(task) && !step(probe, cheapest(task.presence, Side.UPPER))) {
            return false;
        }
        return isSettled(task) || step(probe, cheapest(task.start, Side.LOWER));
    }

    /** Of the optional tasks with the same start, the one that would end first. */
    private Open bestAlternative(Probe probe, Open first, List<Open> open) {
        Open best = first;
        double bestEnd = Double.POSITIVE_INFINITY;
        for (Open task : open) {
            if (task.start == first.start && isUndecided(task)) {
                probe.push();
                domain.decide(task.presence, Side.LOWER, 1);
                double end = probe.propagate() ? domain.lower(task.start) + task.duration.lower(domain) : bestEnd;
                probe.pop();
                best = end < bestEnd ? task : best;
                bestEnd = Math.min(bestEnd, end);
            }
        }
        return best;
    }

    private boolean isUndecided(Open task) {
        return task.presence >= 0 && !domain.isFixed(task.presence);
    }

    private boolean isSettled(Open task) {
        return task.presence < 0
                ? domain.isFixed(task.start)
                : domain.upper(task.presence) < 1 || (domain.isFixed(task.presence) && domain.isFixed(task.start));
    }

    private boolean fixIntegers(Probe probe, boolean withCost) {
        for (int column = 0; column < domain.size(); column++) {
            while (domain.isInteger(column) && (problem.cost(column) != 0) == withCost && !domain.isFixed(column)) {
                if (!step(probe, cheapest(column, Side.LOWER))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Fixes a variable at its cheapest bound, or at a given one if it costs nothing. If that is infinite, moves towards
     * 0.
     */
    private BoundChange cheapest(int column, Side free) {
        Side side = problem.cost(column) == 0 ? free : Side.minimizing(problem.cost(column));
        double bound = domain.bound(column, side);
        return Double.isFinite(bound)
                ? new BoundChange(column, side.opposite(), bound)
                : new BoundChange(column, side, Math.max(domain.lower(column), Math.min(0, domain.upper(column))));
    }

    /** Imposes a bound or else its negation, and returns whether the schedule can go on. */
    private boolean step(Probe probe, BoundChange bound) {
        probe.push();
        domain.decide(bound.variable(), bound.side(), bound.value());
        if (!probe.propagate() && failuresLeft-- > 0) {
            probe.pop();
            domain.decide(
                    bound.variable(),
                    bound.side().opposite(),
                    bound.value() - bound.side().sign());
            probe.propagate();
        }
        return !domain.isFailed() && !search.effort().isStopped();
    }

    private void submit(Probe probe) {
        if (IntStream.range(0, domain.size()).allMatch(domain::isFixed)) {
            search.solutions()
                    .submit(IntStream.range(0, domain.size())
                            .mapToDouble(domain::lower)
                            .toArray());
        } else if (search.relaxation().isAvailable()) {
            LpSolution solution = probe.solveLp(Long.MAX_VALUE);
            if (solution.status() == LpStatus.OPTIMAL) {
                search.solutions().submit(solution.values().clone());
            }
        }
    }

    private static Stream<Task> tasksOf(Constraint constraint) {
        if (constraint instanceof NoOverlap machine) {
            return machine.tasks().stream();
        }
        if (constraint instanceof NoOverlap2D plane) {
            return plane.rectangles().stream()
                    .flatMap(rectangle -> Stream.of(rectangle.vertical(), rectangle.horizontal()));
        }
        return constraint instanceof Cumulative resource ? resource.tasks().stream() : Stream.empty();
    }

    /** A task by its columns; the presence is -1 if it has none. */
    private record Open(int start, int presence, Quantity duration) {}
}
