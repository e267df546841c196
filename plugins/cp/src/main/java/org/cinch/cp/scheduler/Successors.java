package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.cinch.cp.precedence.Arc;
import org.cinch.cp.resource.Quantity;
import org.cinch.cp.schedule.Task;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Knows, from the bounds and from chains of rows, which variables are at least the end of a task. */
final class Successors {
    /** The arcs that all searches together may visit. Beyond that, fewer successors are known. */
    private static final long MOST_WORK = 20_000_000;

    private final Problem problem;

    /** By column, the arcs that lead from it to another. */
    private final MutableIntObjectMap<List<Arc>> arcsFrom = new IntObjectHashMap<>();

    private final Map<Task, BitSet> known = new HashMap<>();
    private long work;

    Successors(Problem problem) {
        this.problem = problem;
        for (Row row : problem.rows()) {
            for (Arc inequality : Arc.of(row, problem)) {
                for (Arc arc : inequality.forms()) {
                    if (Literals.isPositive(arc.tail()) && Literals.isPositive(arc.head())) {
                        arcsFrom.getIfAbsentPut(Literals.variable(arc.tail()), ArrayList::new)
                                .add(arc);
                    }
                }
            }
        }
    }

    long work() {
        return work;
    }

    /** Whether one of two tasks ends by the start of the other in every solution. */
    boolean areOrdered(Task first, Task second) {
        return precedes(first, second) || precedes(second, first);
    }

    /** A column that is at least the end of all of some tasks, with the least upper bound. */
    OptionalInt commonTo(List<Task> tasks) {
        BitSet common = new BitSet();
        common.set(0, problem.columnCount());
        tasks.forEach(task -> common.and(of(task)));
        return common.stream().reduce((first, second) -> problem.upper(second) < problem.upper(first) ? second : first);
    }

    double latestEnd(Task task) {
        return problem.upper(problem.column(task.start()))
                + Quantity.of(task.duration(), problem).upper(problem);
    }

    private boolean precedes(Task first, Task second) {
        int start = problem.column(second.start());
        return latestEnd(first) <= problem.lower(start) || of(first).get(start);
    }

    private BitSet of(Task task) {
        return known.computeIfAbsent(task, this::search);
    }

    /** Follows the arcs that cover the task's duration, and from there those that don't lead back in time. */
    private BitSet search(Task task) {
        Quantity duration = Quantity.of(task.duration(), problem);
        BitSet reached = new BitSet();
        IntArrayList open = new IntArrayList();
        visit(problem.column(task.start()), arc -> covers(arc, duration), reached, open);
        while (!open.isEmpty() && work < MOST_WORK) {
            visit(open.removeAtIndex(open.size() - 1), arc -> leastLength(arc) >= 0, reached, open);
        }
        return reached;
    }

    private void visit(int column, Predicate<Arc> follows, BitSet reached, IntArrayList open) {
        for (Arc arc : arcsFrom.getIfAbsent(column, List::of)) {
            work++;
            int head = Literals.variable(arc.head());
            if (!reached.get(head) && follows.test(arc)) {
                reached.set(head);
                open.add(head);
            }
        }
    }

    private boolean covers(Arc arc, Quantity duration) {
        return leastLength(arc) >= duration.upper(problem)
                || (duration.isVariable()
                        && arc.lag() == Literals.of(duration.column(), true)
                        && arc.offset() >= duration.constant());
    }

    private double leastLength(Arc arc) {
        if (arc.lag() == Arc.NONE) {
            return arc.offset();
        }
        int column = Literals.variable(arc.lag());
        return arc.offset() + (Literals.isPositive(arc.lag()) ? problem.lower(column) : -problem.upper(column));
    }
}
