package org.cinch.benchmarks.scheduling;

import java.time.Duration;
import java.util.OptionalInt;

/** Models an instance and solves it on one thread. */
@FunctionalInterface
interface Scheduler {
    /** The least makespan, if that is proved within the limit. */
    OptionalInt optimum(Instance instance, Duration limit);
}
