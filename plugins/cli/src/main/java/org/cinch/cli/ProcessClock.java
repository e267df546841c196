package org.cinch.cli;

import java.lang.management.ManagementFactory;

/** Time as the user counts it: from the start of the process. */
final class ProcessClock {
    private ProcessClock() {}

    /** The JVM's uptime is monotonic and exact; the start time that the operating system gives can be a second off. */
    static double seconds() {
        return ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
    }
}
