package org.cinch.cp.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;
import org.cinch.search.Effort;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Cuts for one resource, from the global bounds. A round offers the most violated one of each kind, in quadratic time.
 *
 * <ul>
 *   <li><b>Energy:</b> the tasks that lie within a window fit into it. This ties presences, durations, demands and the
 *       capacity together.
 *   <li><b>Completion time:</b> tasks of total energy E that can't start before r have their centre of energy at {@code r +
 *       E / (2 capacity)} or later, as when they fill the resource from r on (Queyranne 1993). The same holds backwards.
 * </ul>
 */
final class ResourceCuts {
    /** Beyond this many tasks a round costs more than the LP that it is for. */
    private static final int MOST_TASKS = 500;

    private static final double LEAST_VIOLATION = 1e-4;

    private final Tasks tasks;
    private final Domain domain;
    private final Effort effort;

    ResourceCuts(Tasks tasks, Effort effort) {
        this.tasks = tasks;
        this.effort = effort;
        domain = tasks.domain;
    }

    void separate(double[] point, Cuts cuts) {
        if (tasks.count > MOST_TASKS) {
            return;
        }
        effort.charge(3L * tasks.count * tasks.count);
        if (tasks.quantities().anyMatch(Quantity::isVariable)) {
            separateEnergy(point, cuts);
        }
        separateCompletion(point, Side.LOWER, cuts);
        separateCompletion(point, Side.UPPER, cuts);
    }

    private void separateEnergy(double[] point, Cuts cuts) {
        int[] order = sorted(task -> Double.isFinite(deadline(task) - release(task)), this::deadline);
        Term[] energies =
                Arrays.stream(order).mapToObj(task -> energy(task, point)).toArray(Term[]::new);
        double capacity = value(tasks.capacity, point);
        double mostExcess = LEAST_VIOLATION;
        double bestFrom = 0;
        int bestLast = -1;
        for (double from :
                Arrays.stream(order).mapToDouble(this::release).distinct().toArray()) {
            double energy = 0;
            for (int last = 0; last < order.length; last++) {
                if (release(order[last]) >= from) {
                    energy += energies[last].factor * value(energies[last].quantity, point);
                    double width = deadline(order[last]) - from;
                    if (width > 0 && energy / width - capacity > mostExcess) {
                        mostExcess = energy / width - capacity;
                        bestFrom = from;
                        bestLast = last;
                    }
                }
            }
        }
        if (bestLast >= 0) {
            List<Term> terms = new ArrayList<>(List.of(new Term(bestFrom - deadline(order[bestLast]), tasks.capacity)));
            for (int position = 0; position <= bestLast; position++) {
                if (release(order[position]) >= bestFrom) {
                    terms.add(energies[position]);
                }
            }
            cuts.add(atMost(terms, 0));
        }
    }

    /** Of a task's presence, duration and demand, one stays variable, and the others are at their least. */
    private Term energy(int task, double[] point) {
        double presence = least(tasks.presences[task]);
        double length = least(tasks.durations[task]);
        double demand = least(tasks.demands[task]);
        return Stream.of(
                        new Term(length * demand, tasks.presences[task]),
                        new Term(presence * demand, tasks.durations[task]),
                        new Term(presence * length, tasks.demands[task]))
                .max(Comparator.comparingDouble(term -> term.factor * value(term.quantity, point)))
                .orElseThrow();
    }

    /**
     * Works on the part of each task that its least duration and demand make up, with time reversed for the upper side.
     */
    private void separateCompletion(double[] point, Side side, Cuts cuts) {
        double sign = side.sign();
        IntToDoubleFunction centre = task -> sign * (point[tasks.starts[task]] + 0.5 * least(tasks.durations[task]));
        IntToDoubleFunction release = task -> side == Side.LOWER
                ? release(task)
                : -domain.globalUpper(tasks.starts[task]) - least(tasks.durations[task]);
        int[] order = sorted(task -> sureEnergy(task) > 0 && Double.isFinite(release.applyAsDouble(task)), centre);
        double capacity = tasks.capacity.globalUpper(domain);
        double[] releases = Arrays.stream(order).mapToDouble(release).toArray();
        double bestEfficacy = LEAST_VIOLATION;
        double bestFrom = 0;
        int bestLast = -1;
        for (double from : capacity > 0 ? Arrays.stream(releases).distinct().toArray() : new double[0]) {
            double energy = 0;
            double moment = 0;
            double squares = 0;
            for (int last = 0; last < order.length; last++) {
                if (releases[last] >= from) {
                    double own = sureEnergy(order[last]);
                    energy += own;
                    moment += own * (centre.applyAsDouble(order[last]) - from);
                    squares += own * own;
                    double efficacy = (0.5 * energy * energy / capacity - moment) / Math.sqrt(squares);
                    if (efficacy > bestEfficacy) {
                        bestEfficacy = efficacy;
                        bestFrom = from;
                        bestLast = last;
                    }
                }
            }
        }
        List<Term> terms = new ArrayList<>();
        double energy = 0;
        for (int position = 0; position <= bestLast; position++) {
            int task = order[position];
            if (releases[position] >= bestFrom) {
                energy += sureEnergy(task);
                terms.add(new Term(
                        -sign * sureEnergy(task),
                        new Quantity(tasks.starts[task], 0.5 * least(tasks.durations[task]) - sign * bestFrom)));
            }
        }
        if (!terms.isEmpty()) {
            cuts.add(atMost(terms, -0.5 * energy * energy / capacity));
        }
    }

    /** The side is loosened by what rounding may have cost it. */
    private Row atMost(List<Term> terms, double limit) {
        SparseVector vector = new SparseVector(domain.size());
        double side = limit;
        double magnitude = Math.abs(limit);
        for (Term term : terms) {
            side -= term.factor * term.quantity.constant();
            magnitude += Math.abs(term.factor * term.quantity.constant());
            if (term.quantity.isVariable()) {
                vector.add(term.quantity.column(), term.factor);
            }
        }
        return Row.of(Double.NEGATIVE_INFINITY, vector, side + (terms.size() + 4) * Math.ulp(magnitude));
    }

    private int[] sorted(IntPredicate takesPart, IntToDoubleFunction key) {
        return IntStream.range(0, tasks.count)
                .filter(takesPart)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double release(int task) {
        return domain.globalLower(tasks.starts[task]);
    }

    private double deadline(int task) {
        return domain.globalUpper(tasks.starts[task]) + tasks.durations[task].globalUpper(domain);
    }

    private double sureEnergy(int task) {
        return least(tasks.presences[task]) * least(tasks.durations[task]) * least(tasks.demands[task]);
    }

    private double least(Quantity quantity) {
        return Math.max(0, quantity.globalLower(domain));
    }

    private static double value(Quantity quantity, double[] point) {
        return quantity.constant() + (quantity.isVariable() ? point[quantity.column()] : 0);
    }

    private record Term(double factor, Quantity quantity) {}
}
