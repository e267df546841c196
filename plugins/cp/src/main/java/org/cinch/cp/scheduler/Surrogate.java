package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * One resource that says what several do together (Carlier and Néron 2003; Baptiste and Bonifas 2018). Any demands are
 * valid under which each set of tasks that can run at once fits the capacity. An LP chooses those with the most energy,
 * and gets the sets as rows when they are violated. It is the dual of the bound of Mingozzi et al. (1998), which lets
 * tasks be interrupted. So the rules on energy see the capacity that is wasted because demands don't add up to it.
 */
final class Surrogate {
    /** It has many divisors, so that rounding the LP's fractions down loses little. */
    private static final int CAPACITY = 5040;

    private static final long MOST_WORK = 10_000_000;
    private static final int MOST_TASKS = 150;
    private static final double MOST_RUNNING = 5;
    private static final double LEAST_ENERGY_SHARE = 0.7;

    /** The bound on the makespan has to grow by this factor to pay for one more resource. */
    private static final double LEAST_GAIN = 1.02;

    private final Exclusions exclusions;
    private final LpSolver lp;
    private final int count;
    private final long[] weights;

    // The search for a set: what is left of each resource, the tasks so far, and by depth those that could join.
    private final double[] free;
    private final IntArrayList members = new IntArrayList();
    private final int[][] candidates;
    private long work;

    Surrogate(Exclusions exclusions, LpSolver lp) {
        this.exclusions = exclusions;
        this.lp = lp;
        count = exclusions.tasks().size();
        weights = new long[count];
        free = exclusions.capacities();
        candidates = new int[count + 1][count];
    }

    long work() {
        return work + lp.work();
    }

    /**
     * Whether the resources are tight beside the precedences and cliques, and so few tasks run at once that much of
     * them is wasted. With more, there are also too many sets.
     */
    static boolean isPromising(Exclusions exclusions) {
        int count = exclusions.tasks().size();
        double energyBound = exclusions.energyBound();
        return count > 2
                && count <= MOST_TASKS
                && energyBound >= LEAST_ENERGY_SHARE * exclusions.cliqueBound()
                && IntStream.range(0, count).mapToDouble(exclusions::length).sum() <= MOST_RUNNING * energyBound;
    }

    /** The resource, if it is found in time, and bounds the makespan better than any single one or any clique does. */
    Optional<Cumulative> find() {
        double length = Math.max(exclusions.energyBound(), exclusions.cliqueBound());
        for (int task = 0; task < count; task++) {
            lp.addColumn(-exclusions.length(task), 0, exclusions.isMandatory(task) ? 1 : 0, new int[0], new double[0]);
        }
        double[] shares = new double[count];
        while (lp.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE) == LpStatus.OPTIMAL
                && -lp.objective() > LEAST_GAIN * length) {
            lp.values(shares);
            // A share may be slightly negative, and a negative weight would hide a set that is too heavy.
            Arrays.setAll(weights, task -> (long) Math.floor(CAPACITY * Math.max(0, shares[task]) + 1e-4));
            List<Row> overloads = overloads();
            if (work() > MOST_WORK) {
                break;
            }
            if (overloads.isEmpty()) {
                return Optional.of(resource());
            }
            lp.addRows(overloads);
        }
        return Optional.empty();
    }

    private Cumulative resource() {
        int[] users =
                IntStream.range(0, count).filter(task -> weights[task] > 0).toArray();
        return Cumulative.of(
                Arrays.stream(users).mapToObj(exclusions.tasks()::get).toList(),
                Arrays.stream(users).mapToLong(task -> weights[task]).toArray(),
                CAPACITY);
    }

    /**
     * For each task, a set that is too heavy and has it as its heaviest, if there is one. The weights are whole, so
     * this is exact.
     */
    private List<Row> overloads() {
        IntArrayList order = IntArrayList.newListWith(IntStream.range(0, count).toArray());
        order.sortThis((first, second) -> Long.compare(weights[second], weights[first]))
                .toArray(candidates[0]);
        List<Row> rows = new ArrayList<>();
        for (int position = 0; position < count; position++) {
            members.clear();
            if (overloadsWith(position, count, 0)) {
                double[] ones = new double[members.size()];
                Arrays.fill(ones, 1);
                rows.add(Row.of(Double.NEGATIVE_INFINITY, members.toArray(), ones, 1));
            }
        }
        return rows;
    }

    /** Adds a candidate to the members, and keeps it if it and later ones make them a set that is too heavy. */
    private boolean overloadsWith(int position, int candidateCount, long weightBefore) {
        int[] before = candidates[members.size()];
        int[] after = candidates[members.size() + 1];
        int task = before[position];
        members.add(task);
        take(task, 1);
        int fitting = 0;
        long weight = weightBefore + weights[task];
        long most = weight;
        for (int next = position + 1; next < candidateCount; next++) {
            if (!exclusions.exclude(task, before[next]) && fits(before[next])) {
                after[fitting++] = before[next];
                most += weights[before[next]];
            }
        }
        work += (long) free.length * (candidateCount - position);
        boolean isFound = fitting == 0 && weight > CAPACITY;
        for (int next = 0; next < fitting && most > CAPACITY && !isFound && work <= MOST_WORK; next++) {
            isFound = overloadsWith(next, fitting, weight);
            most -= weights[after[next]];
        }
        take(task, -1);
        if (!isFound) {
            members.removeAtIndex(members.size() - 1);
        }
        return isFound;
    }

    private boolean fits(int task) {
        double[] demands = exclusions.demands(task);
        for (int resource = 0; resource < free.length; resource++) {
            if (demands[resource] > free[resource]) {
                return false;
            }
        }
        return true;
    }

    private void take(int task, int sign) {
        double[] demands = exclusions.demands(task);
        for (int resource = 0; resource < free.length; resource++) {
            free[resource] -= sign * demands[resource];
        }
    }
}
