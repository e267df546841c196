package org.cinch.benchmarks.embedding;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Times contenders in turns, by processor time. The first half of the rounds warms the JVM up. */
final class Rounds {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Map<String, Supplier<Run>> contenders = new LinkedHashMap<>();

    /** One round of one contender, with an answer that all must share, and a remark. */
    record Run(double seconds, double answer, String remark) {}

    /** The time of this thread, which is exact enough for one solve. */
    static double threadSeconds() {
        return THREADS.getCurrentThreadCpuTime() / 1e9;
    }

    /** The time of all threads, the collector's and the compilers' among them. */
    static double processSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    Rounds add(String name, Supplier<Run> contender) {
        contenders.put(name, contender);
        return this;
    }

    /** Prints each contender's median run, and its ratio to the first's. */
    void print(int rounds) {
        Map<String, List<Run>> runs = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            contenders.forEach((name, contender) ->
                    runs.computeIfAbsent(name, unused -> new ArrayList<>()).add(contender.get()));
        }
        Run first = null;
        for (Map.Entry<String, List<Run>> entry : runs.entrySet()) {
            List<Run> warm = entry.getValue().subList(rounds / 2, rounds);
            warm.sort(Comparator.comparingDouble(Run::seconds));
            Run median = warm.get(warm.size() / 2);
            first = first == null ? median : first;
            boolean agrees = Math.abs(median.answer() - first.answer()) <= 1e-7 * Math.abs(first.answer());
            System.out.printf(
                    Locale.ROOT,
                    "%-28s %9.1f ms %6.2f  %s%n",
                    entry.getKey(),
                    1e3 * median.seconds(),
                    median.seconds() / first.seconds(),
                    agrees ? median.remark() : "DISAGREES: " + median.answer() + " against " + first.answer());
        }
    }
}
