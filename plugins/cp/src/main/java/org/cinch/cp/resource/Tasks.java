package org.cinch.cp.resource;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Task;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * The variables of one resource's tasks, seen with time running forwards or backwards. Backwards, a task from s to e
 * runs from -e to -s.
 *
 * <p>The rules rest on two kinds of premise about time, which turn into each other: that a task ends at or after a
 * time, and that it starts at or before one. Both stay true as bounds tighten, so an explanation that is put together
 * from the bounds at a deduction finds at least what the rule saw, even where tasks share variables.
 */
final class Tasks {
    final Domain domain;
    final int count;
    final int[] starts;
    final Quantity[] durations;
    final Quantity[] demands;

    /** The constant 1 for a task that always takes place. */
    final Quantity[] presences;

    final Quantity capacity;
    final boolean isReversed;

    /** Whether all numbers but the starts are fixed in the whole search. */
    final boolean hasOnlyStarts;

    Tasks(Search search, List<Task> tasks, List<Amount> amounts, Amount available) {
        Problem problem = search.problem();
        domain = search.domain();
        count = tasks.size();
        starts = tasks.stream().mapToInt(task -> problem.column(task.start())).toArray();
        durations = columnsOf(tasks.stream().map(Task::duration), problem);
        demands = columnsOf(amounts.stream(), problem);
        presences = columnsOf(
                tasks.stream().map(task -> task.presence() == null ? Amount.of(1) : Amount.of(task.presence())),
                problem);
        capacity = Quantity.of(available, problem);
        isReversed = false;
        hasOnlyStarts = quantities().allMatch(quantity -> quantity.lower(domain) == quantity.upper(domain));
    }

    private Tasks(Tasks other) {
        domain = other.domain;
        count = other.count;
        starts = other.starts;
        durations = other.durations;
        demands = other.demands;
        presences = other.presences;
        capacity = other.capacity;
        isReversed = !other.isReversed;
        hasOnlyStarts = other.hasOnlyStarts;
    }

    /** Tasks that each take all of a resource. */
    static Tasks unary(Search search, List<Task> tasks) {
        return new Tasks(search, tasks, Collections.nCopies(tasks.size(), Amount.of(1)), Amount.of(1));
    }

    private static Quantity[] columnsOf(Stream<Amount> amounts, Problem problem) {
        return amounts.map(amount -> Quantity.of(amount, problem)).toArray(Quantity[]::new);
    }

    Tasks reversed() {
        return new Tasks(this);
    }

    /** All of the resource's numbers but the starts. */
    Stream<Quantity> quantities() {
        return Stream.of(durations, demands, presences, new Quantity[] {capacity})
                .flatMap(Arrays::stream);
    }

    boolean isPresent(int task) {
        return presences[task].lower(domain) > 0;
    }

    double earliestStart(int task) {
        return isReversed ? -domain.upper(starts[task]) - durations[task].upper(domain) : domain.lower(starts[task]);
    }

    double earliestEnd(int task) {
        return isReversed ? -domain.upper(starts[task]) : domain.lower(starts[task]) + durations[task].lower(domain);
    }

    double latestStart(int task) {
        return isReversed ? -domain.lower(starts[task]) - durations[task].lower(domain) : domain.upper(starts[task]);
    }

    /** Whether {@link #delay} would change a bound. */
    boolean isDelayedBy(int task, double time) {
        if (!isPresent(task)) {
            return time > latestStart(task);
        }
        double lower = domain.lower(starts[task]);
        if (!isReversed) {
            return time > lower;
        }
        Quantity duration = durations[task];
        return Math.max(domain.upper(starts[task]) + duration.lower(domain), lower + duration.upper(domain)) > -time;
    }

    /**
     * Deduces that a task starts at or after a time if it is present. The start of a task that may be absent can't be
     * moved, so that is only made absent if it has to start earlier.
     *
     * @param entry the position in a {@link DeductionLog}, which {@link #entryOf} gets back from the reason's tag
     */
    void delay(int task, double time, Reason reason, int entry) {
        if (!isPresent(task)) {
            if (time > latestStart(task)) {
                presences[task].tighten(Side.UPPER, 0, domain, reason, 2 * entry + 1);
            }
        } else if (!isReversed) {
            domain.tighten(starts[task], Side.LOWER, time, reason, 2 * entry);
        } else {
            Quantity duration = durations[task];
            domain.tighten(starts[task], Side.UPPER, -time - duration.lower(domain), reason, 2 * entry);
            if (duration.isVariable()) {
                duration.tighten(Side.UPPER, -time - domain.lower(starts[task]), domain, reason, 2 * entry);
            }
        }
    }

    static int entryOf(int tag) {
        return tag >> 1;
    }

    /**
     * Begins to explain a {@link #delay}.
     *
     * @return the time, at most the one that was deduced, before which the rule has to show that the task can't start
     */
    double explainDelay(int task, double time, int tag, Explanation explanation) {
        if ((tag & 1) == 1) {
            addStartsBy(task, time - 1, explanation);
            return time;
        }
        addPresent(task, explanation);
        if (!isReversed) {
            return explanation.value();
        }
        if (explanation.variable() == starts[task] && explanation.variable() != durations[task].column()) {
            return -explanation.value() - durations[task].add(Side.LOWER, explanation);
        }
        explanation.add(starts[task], Side.LOWER);
        return -durations[task].deduced(Side.UPPER, explanation) - explanation.bound(starts[task], Side.LOWER);
    }

    boolean wasPresent(int task, Explanation explanation) {
        return presences[task].lower(explanation) > 0;
    }

    double earliestEnd(int task, Explanation explanation) {
        return isReversed ? -explanation.bound(starts[task], Side.UPPER) : leastEnd(task, explanation);
    }

    double latestStart(int task, Explanation explanation) {
        return isReversed ? -leastEnd(task, explanation) : explanation.bound(starts[task], Side.UPPER);
    }

    private double leastEnd(int task, Explanation explanation) {
        return explanation.bound(starts[task], Side.LOWER) + durations[task].lower(explanation);
    }

    /** Whether it needs no premise that a task is present, ends at or after one time, and starts by another. */
    boolean holdsGlobally(int task, double endsFrom, double startsBy) {
        double leastEnd = domain.globalLower(starts[task]) + durations[task].globalLower(domain);
        return leastEnd >= (isReversed ? -startsBy : endsFrom)
                && domain.globalUpper(starts[task]) <= (isReversed ? -endsFrom : startsBy)
                && presences[task].globalLower(domain) > 0;
    }

    void addPresent(int task, Explanation explanation) {
        presences[task].addAtLeast(1, explanation);
    }

    /** Adds the premise that a task ends at or after a time. */
    void addEndsFrom(int task, double time, Explanation explanation) {
        add(task, !isReversed, isReversed ? -time : time, explanation);
    }

    /** Adds the premise that a task starts at or before a time. */
    void addStartsBy(int task, double time, Explanation explanation) {
        add(task, isReversed, isReversed ? -time : time, explanation);
    }

    private void add(int task, boolean isEnd, double time, Explanation explanation) {
        if (isEnd) {
            explanation.add(starts[task], Side.LOWER, time - durations[task].add(Side.LOWER, explanation));
        } else {
            explanation.add(starts[task], Side.UPPER, time);
        }
    }
}
