package org.cinch.cp.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.numerics.Row;
import org.cinch.search.Effort;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/**
 * Cuts for one resource, from the global bounds. A round takes quadratic time.
 *
 * <ul>
 *   <li><b>Energy:</b> the tasks that lie within a window fit into it. This ties presences, durations, demands and the
 *       capacity together.
 *   <li><b>Completion time:</b> tasks of total energy E that can't start before r have their centre of energy no
 *       earlier than if they filled the resource from r on, which is half of E over the capacity later (Queyranne
 *       1993). The same holds backwards.
 * </ul>
 */
final class ResourceCuts {
    /** Beyond this many tasks a round costs more than the LP that it is for. */
    private static final int MOST_TASKS = 500;

    private static final double LEAST_VIOLATION = 1e-3;

    /** About so many nested sets of tasks get a completion-time cut at once. */
    private static final int CUTS_PER_ROUND = 16;

    private final Tasks tasks;
    private final Domain domain;
    private final Effort effort;

    ResourceCuts(Tasks tasks, Effort effort) {
        this.tasks = tasks;
        this.effort = effort;
        domain = tasks.domain;
    }

    void separate(double[] point, Consumer<Row> cuts) {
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

    private void separateEnergy(double[] point, Consumer<Row> cuts) {
        int[] order = Arrays.stream(new TaskOrder(IntStream.range(0, tasks.count)
                                .mapToDouble(this::deadline)
                                .toArray())
                        .sorted())
                .filter(task -> Double.isFinite(deadline(task) - release(task)))
                .toArray();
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
            offer(terms, 0, point, cuts);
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
     * For one release time, the most violated sets are the first tasks in the order of their centres.
     */
    private void separateCompletion(double[] point, Side side, Consumer<Row> cuts) {
        double capacity = tasks.capacity.globalUpper(domain);
        List<Part> parts = IntStream.range(0, tasks.count)
                .mapToObj(task -> partOf(task, side, point))
                .filter(part -> part.energy > 0 && Double.isFinite(part.release) && capacity > 0)
                .sorted(Comparator.comparingDouble(Part::centre))
                .toList();
        double bestEfficacy = LEAST_VIOLATION;
        double from = Double.POSITIVE_INFINITY;
        for (double release :
                parts.stream().mapToDouble(Part::release).distinct().toArray()) {
            double efficacy = bestEfficacy(parts, release, capacity);
            if (efficacy > bestEfficacy) {
                bestEfficacy = efficacy;
                from = release;
            }
        }
        List<Term> terms = new ArrayList<>();
        double energy = 0;
        int stride = Math.max(1, parts.size() / CUTS_PER_ROUND);
        for (int position = 0; position < parts.size(); position++) {
            Part part = parts.get(position);
            if (part.release >= from) {
                energy += part.energy;
                double offset = 0.5 * least(tasks.durations[part.task]) - side.sign() * from;
                terms.add(new Term(-side.sign() * part.energy, new Quantity(tasks.starts[part.task], offset)));
                if ((parts.size() - 1 - position) % stride == 0) {
                    offer(terms, -0.5 * energy * energy / capacity, point, cuts);
                }
            }
        }
    }

    private Part partOf(int task, Side side, double[] point) {
        double length = least(tasks.durations[task]);
        return new Part(
                task,
                least(tasks.presences[task]) * length * least(tasks.demands[task]),
                side == Side.LOWER ? release(task) : -domain.globalUpper(tasks.starts[task]) - length,
                side.sign() * (point[tasks.starts[task]] + 0.5 * length));
    }

    private static double bestEfficacy(List<Part> parts, double from, double capacity) {
        double energy = 0;
        double moment = 0;
        double squares = 0;
        double best = 0;
        for (Part part : parts) {
            if (part.release >= from) {
                energy += part.energy;
                moment += part.energy * (part.centre - from);
                squares += part.energy * part.energy;
                best = Math.max(best, (0.5 * energy * energy / capacity - moment) / Math.sqrt(squares));
            }
        }
        return best;
    }

    /**
     * Offers that some terms sum to at most a limit, loosened by what rounding may cost, if the point violates that.
     */
    private void offer(List<Term> terms, double limit, double[] point, Consumer<Row> cuts) {
        IntDoubleHashMap coefficients = new IntDoubleHashMap();
        double side = limit;
        double magnitude = Math.abs(limit);
        for (Term term : terms) {
            side -= term.factor * term.quantity.constant();
            magnitude += Math.abs(term.factor * term.quantity.constant());
            if (term.quantity.isVariable()) {
                coefficients.addToValue(term.quantity.column(), term.factor);
            }
        }
        int[] columns = coefficients.keySet().toSortedArray();
        Row cut = Row.of(
                Double.NEGATIVE_INFINITY,
                columns,
                Arrays.stream(columns).mapToDouble(coefficients::get).toArray(),
                side + (terms.size() + 4) * Math.ulp(magnitude));
        if (cut.size() > 0 && cut.violation(point) > LEAST_VIOLATION * cut.norm()) {
            cuts.accept(cut);
        }
    }

    private double release(int task) {
        return domain.globalLower(tasks.starts[task]);
    }

    private double deadline(int task) {
        return domain.globalUpper(tasks.starts[task]) + tasks.durations[task].globalUpper(domain);
    }

    private double least(Quantity quantity) {
        return Math.max(0, quantity.globalLower(domain));
    }

    private static double value(Quantity quantity, double[] point) {
        return quantity.constant() + (quantity.isVariable() ? point[quantity.column()] : 0);
    }

    private record Part(int task, double energy, double release, double centre) {}

    private record Term(double factor, Quantity quantity) {}
}
