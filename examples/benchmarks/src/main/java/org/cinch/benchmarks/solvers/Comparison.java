package org.cinch.benchmarks.solvers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Judges runs against each other, and scores them. */
final class Comparison {
    /** Keeps the easiest models from deciding the mean. */
    static final double SHIFT_SECONDS = 1;

    private final double limit;
    private final Map<Instance, List<Run>> byInstance = new LinkedHashMap<>();

    Comparison(List<Run> runs, double limit) {
        this.limit = limit;
        runs.forEach(run -> byInstance
                .computeIfAbsent(run.instance(), instance -> new ArrayList<>())
                .add(run));
    }

    double limit() {
        return limit;
    }

    Set<Instance> instances() {
        return byInstance.keySet();
    }

    List<Run> runsOn(Instance instance) {
        return byInstance.getOrDefault(instance, List.of());
    }

    List<Run> runsOf(Contender contender) {
        return byInstance.values().stream()
                .flatMap(List::stream)
                .filter(run -> run.contender().equals(contender))
                .toList();
    }

    /** Whether another run on the same model contradicts this one. */
    boolean isDisputed(Run run) {
        return kinds(run, other -> contradicts(run, other)) > 0;
    }

    /** Whether more solvers contradict the run than prove the same. Seeds and variants of a solver count once. */
    boolean isOutvoted(Run run) {
        return kinds(run, other -> contradicts(run, other))
                > kinds(run, other -> other.answer().outcome().isProof() && !contradicts(run, other));
    }

    boolean isSolved(Run run) {
        return run.answer().outcome().isProof() && run.answer().seconds() <= limit && !isOutvoted(run);
    }

    /** The time of a run, which is the limit if it did not solve the model. */
    double seconds(Run run) {
        return isSolved(run) ? run.answer().seconds() : limit;
    }

    double totalSeconds(List<Run> runs) {
        return runs.stream().mapToDouble(this::seconds).sum();
    }

    double shiftedGeometricMean(List<Run> runs) {
        double meanLogarithm = runs.stream()
                .mapToDouble(run -> Math.log(seconds(run) + SHIFT_SECONDS))
                .average()
                .orElseThrow();
        return Math.exp(meanLogarithm) - SHIFT_SECONDS;
    }

    private long kinds(Run run, Predicate<Run> property) {
        return runsOn(run.instance()).stream()
                .filter(property)
                .map(other -> other.contender().kind())
                .distinct()
                .count();
    }

    private static boolean contradicts(Run run, Run other) {
        return run.answer().contradicts(other.answer(), run.instance().sense());
    }
}
