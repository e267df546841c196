package org.cinch.benchmarks.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tasks to be completed as early as possible. Each solver is given exactly these constraints.
 *
 * @param durations the duration of each task
 * @param precedences the pairs of tasks in a given order
 * @param machines the sets of tasks that may not overlap
 * @param resources the cumulative resources
 */
record Instance(
        List<Integer> durations, List<Precedence> precedences, List<List<Integer>> machines, List<Resource> resources) {
    record Precedence(int before, int after) {}

    /** The tasks that use a resource, with their demands in the same order. */
    record Resource(List<Integer> tasks, List<Integer> demands, int capacity) {}

    int horizon() {
        return durations.stream().mapToInt(Integer::intValue).sum();
    }

    /** The tasks that no other has to wait for. */
    IntStream lastTasks() {
        return IntStream.range(0, durations.size())
                .filter(task -> precedences.stream().noneMatch(precedence -> precedence.before == task));
    }

    /** As Taillard's instances: each job visits all machines in a random order, for 1 to 99 units of time each. */
    static Instance jobShop(int jobs, int machineCount, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<List<Integer>> machines = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(machineCount)
                .toList();
        List<Precedence> precedences = new ArrayList<>();
        List<List<Integer>> route = new ArrayList<>(machines);
        for (int task = 0; task < jobs * machineCount; task++) {
            if (task % machineCount == 0) {
                Collections.shuffle(route, random);
            } else {
                precedences.add(new Precedence(task - 1, task));
            }
            route.get(task % machineCount).add(task);
        }
        return new Instance(
                random.ints((long) jobs * machineCount, 1, 100).boxed().toList(), precedences, machines, List.of());
    }

    /**
     * After the parameters of PSPLIB (Kolisch and Sprecher 1997): four resources, and durations and demands from 1 to
     * 10.
     *
     * @param complexity the precedences for each task, with those of a source and a sink
     * @param factor the share of the resources that a task uses
     * @param strength the capacities, from 0 for the largest demand to 1 for the peak of the earliest schedule
     */
    static Instance project(int tasks, double complexity, double factor, double strength, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Integer> durations = random.ints(tasks, 1, 11).boxed().toList();
        List<Precedence> precedences = network(tasks, (int) Math.round(complexity * (tasks + 2)) - 6, random);
        int[] starts = new int[tasks];
        precedences.forEach(
                arc -> starts[arc.after] = Math.max(starts[arc.after], starts[arc.before] + durations.get(arc.before)));
        List<List<Integer>> users =
                Stream.<List<Integer>>generate(ArrayList::new).limit(4).toList();
        List<List<Integer>> choice = new ArrayList<>(users);
        for (int task = 0; task < tasks; task++) {
            Collections.shuffle(choice, random);
            for (List<Integer> used : choice.subList(0, (int) Math.round(4 * factor))) {
                used.add(task);
            }
        }
        List<Resource> resources = new ArrayList<>();
        for (List<Integer> used : users) {
            List<Integer> demands = random.ints(used.size(), 1, 11).boxed().toList();
            int[] loads = new int[10 * tasks];
            for (int index = 0; index < used.size(); index++) {
                int task = used.get(index);
                for (int time = starts[task]; time < starts[task] + durations.get(task); time++) {
                    loads[time] += demands.get(index);
                }
            }
            int least = demands.stream().max(Integer::compare).orElse(0);
            int peak = Arrays.stream(loads).max().orElseThrow();
            resources.add(new Resource(used, demands, least + (int) Math.round(strength * (peak - least))));
        }
        return new Instance(durations, precedences, List.of(), resources);
    }

    /**
     * Precedences from lower to higher numbers, in the order of their first tasks. Three tasks begin the project and
     * three end it, and hardly any precedence follows from the others.
     */
    private static List<Precedence> network(int tasks, int arcs, Random random) {
        List<Precedence> network = new ArrayList<>();
        for (int task = 3; task < tasks; task++) {
            network.add(new Precedence(random.nextInt(Math.min(task, tasks - 3)), task));
        }
        for (int attempt = 0; attempt < 100 * arcs; attempt++) {
            int before = attempt < tasks - 3 ? attempt : random.nextInt(tasks - 3);
            int after = random.nextInt(Math.max(3, before + 1), tasks);
            long successors =
                    network.stream().filter(arc -> arc.before == before).count();
            if (successors == 0
                    || (attempt >= tasks - 3
                            && network.size() < arcs
                            && successors < 3
                            && isIndependent(network, before, after))) {
                network.add(new Precedence(before, after));
            }
        }
        network.sort(Comparator.comparingInt(Precedence::before));
        return network;
    }

    /** Whether a new precedence neither follows from the others nor makes one of them follow. */
    private static boolean isIndependent(List<Precedence> network, int before, int after) {
        return !leadsTo(network, before, after)
                && network.stream()
                        .noneMatch(arc -> leadsTo(network, arc.before, before) && leadsTo(network, after, arc.after));
    }

    private static boolean leadsTo(List<Precedence> network, int from, int to) {
        return from == to
                || (from < to
                        && network.stream().anyMatch(arc -> arc.before == from && leadsTo(network, arc.after, to)));
    }
}
