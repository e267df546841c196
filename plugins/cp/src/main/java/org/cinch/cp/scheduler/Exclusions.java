package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.cp.resource.Quantity;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.Task;
import org.cinch.cp.scheduler.Extension.Order;
import org.cinch.model.Variable;
import org.cinch.problem.Problem;

/**
 * The pairs of tasks that can't run at the same time because of a cumulative resource, and cliques of tasks of which no
 * two can, for that or any other reason. Only tasks that take some time count.
 */
final class Exclusions {
    private final List<Task> tasks;
    private final Map<Task, Integer> numbers = new HashMap<>();
    private final Problem problem;
    private final double[][] demands;
    private final double[] capacities;

    /** By task, those with which it would overload a resource, and that nothing else is known to keep apart from it. */
    private final BitSet[] overloading;

    /** By task, all that it can't run with. */
    private final BitSet[] excluded;

    /** For each resource, the tasks that need more than half of it. */
    private final List<BitSet> largeTasks = new ArrayList<>();

    /** The cliques that grow greedily from each of those and from each single task, the longest first. */
    private final List<Clique> cliques;

    Exclusions(Problem problem, List<Cumulative> resources, List<NoOverlap> machines, Successors successors) {
        this.problem = problem;
        tasks = resources.stream()
                .flatMap(resource -> resource.tasks().stream())
                .distinct()
                .filter(task -> length(task) > 0)
                .sorted(Comparator.<Task>comparingDouble(this::length).reversed())
                .toList();
        tasks.forEach(task -> numbers.put(task, numbers.size()));
        overloading = Stream.generate(BitSet::new).limit(tasks.size()).toArray(BitSet[]::new);
        excluded = Stream.generate(BitSet::new).limit(tasks.size()).toArray(BitSet[]::new);
        demands = new double[tasks.size()][resources.size()];
        capacities = resources.stream()
                .mapToDouble(
                        resource -> Quantity.of(resource.capacity(), problem).upper(problem))
                .toArray();
        for (int column = 0; column < resources.size(); column++) {
            addResource(resources.get(column), column);
        }
        for (NoOverlap machine : machines) {
            BitSet members = new BitSet();
            machine.tasks().stream().filter(numbers::containsKey).forEach(task -> members.set(number(task)));
            members.stream().forEach(task -> excluded[task].or(members));
        }
        for (int first = 0; first < tasks.size(); first++) {
            for (int second = 0; second < first; second++) {
                if (successors.areOrdered(tasks.get(first), tasks.get(second))) {
                    excluded[first].set(second);
                    excluded[second].set(first);
                }
            }
        }
        for (int task = 0; task < tasks.size(); task++) {
            overloading[task].clear(task);
            overloading[task].andNot(excluded[task]);
            excluded[task].or(overloading[task]);
            excluded[task].clear(task);
        }
        cliques = growCliques();
    }

    private void addResource(Cumulative resource, int column) {
        BitSet users = new BitSet();
        for (int index = 0; index < resource.tasks().size(); index++) {
            Task task = resource.tasks().get(index);
            if (numbers.containsKey(task)) {
                users.set(number(task));
                demands[number(task)][column] += Math.max(
                        0, Quantity.of(resource.demands().get(index), problem).lower(problem));
            }
        }
        double capacity = capacities[column];
        BitSet large = new BitSet();
        users.stream().forEach(first -> {
            large.set(first, 2 * demands[first][column] > capacity);
            users.stream()
                    .filter(second -> demands[first][column] + demands[second][column] > capacity)
                    .forEach(overloading[first]::set);
        });
        largeTasks.add(large);
    }

    /** The tasks, by falling length. The other methods know them by their positions. */
    List<Task> tasks() {
        return tasks;
    }

    double length(int task) {
        return length(tasks.get(task));
    }

    boolean isMandatory(int task) {
        Variable presence = tasks.get(task).presence();
        return presence == null || problem.lower(problem.column(presence)) > 0;
    }

    boolean exclude(int first, int second) {
        return excluded[first].get(second);
    }

    /** A task's least demand of each resource. The array must not be changed. */
    double[] demands(int task) {
        return demands[task];
    }

    /** The greatest capacity of each resource, in a new array. */
    double[] capacities() {
        return capacities.clone();
    }

    /** The longest time that one resource needs for the energy of the mandatory tasks. */
    double energyBound() {
        return IntStream.range(0, capacities.length)
                .mapToDouble(resource -> IntStream.range(0, tasks.size())
                                .filter(this::isMandatory)
                                .mapToDouble(task -> length(task) * demands[task][resource])
                                .sum()
                        / Math.max(1, capacities[resource]))
                .max()
                .orElse(0);
    }

    /** The length of the longest clique that has been found, which may be a chain of precedences. */
    double cliqueBound() {
        return cliques.isEmpty() ? 0 : cliques.get(0).length;
    }

    /** The pairs that only a cumulative resource keeps apart. */
    Stream<Order> pairs() {
        return IntStream.range(0, tasks.size())
                .boxed()
                .flatMap(first -> overloading[first].stream()
                        .filter(second -> second > first)
                        .mapToObj(second -> new Order(tasks.get(first), tasks.get(second))));
    }

    /** The longest cliques that say something new. One that shares most of its length with a longer one is left out. */
    List<List<Task>> cliques(int most) {
        List<BitSet> chosen = new ArrayList<>();
        for (Clique clique : cliques) {
            if (chosen.size() < most
                    && isInformative(clique.members)
                    && chosen.stream()
                            .allMatch(other -> lengthOutside(clique.members, other) >= 0.25 * clique.length)) {
                chosen.add(clique.members);
            }
        }
        return chosen.stream()
                .map(members -> members.stream().mapToObj(tasks::get).toList())
                .toList();
    }

    private List<Clique> growCliques() {
        List<BitSet> seeds = new ArrayList<>(largeTasks);
        for (int task = 0; task < tasks.size(); task++) {
            seeds.add(new BitSet());
            seeds.get(seeds.size() - 1).set(task);
        }
        return seeds.stream()
                .filter(seed -> !seed.isEmpty())
                .map(this::grow)
                .map(members -> new Clique(members, length(members)))
                .sorted(Comparator.comparingDouble(Clique::length).reversed())
                .toList();
    }

    /** The tasks are numbered by falling length, so the longest that fits comes next. */
    private BitSet grow(BitSet seed) {
        BitSet clique = (BitSet) seed.clone();
        BitSet candidates = new BitSet();
        candidates.set(0, tasks.size());
        seed.stream().forEach(task -> candidates.and(excluded[task]));
        while (!candidates.isEmpty()) {
            int next = candidates.nextSetBit(0);
            clique.set(next);
            candidates.and(excluded[next]);
        }
        return clique;
    }

    /** Two tasks are seen to by their literal, and a chain of precedences or a machine by itself. */
    private boolean isInformative(BitSet clique) {
        return clique.stream()
                        .filter(task -> overloading[task].intersects(clique))
                        .count()
                > 2;
    }

    private double lengthOutside(BitSet members, BitSet others) {
        BitSet outside = (BitSet) members.clone();
        outside.andNot(others);
        return length(outside);
    }

    private double length(BitSet members) {
        return members.stream().mapToDouble(task -> length(tasks.get(task))).sum();
    }

    private double length(Task task) {
        return Quantity.of(task.duration(), problem).lower(problem);
    }

    private int number(Task task) {
        return Objects.requireNonNull(numbers.get(task));
    }

    private record Clique(BitSet members, double length) {}
}
