package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gets one contender's answers from other processes, so that a crash or an overrun is just another answer. */
interface Runner extends AutoCloseable {
    /** The launcher may have to build first. */
    double LONGEST_START_SECONDS = 1800;

    /** The solver's name and version, in its own words. */
    String version() throws IOException, InterruptedException;

    /** Solves a model, and kills the process if it has not answered some time after the limit. */
    Answer solve(Path model, int seed) throws IOException, InterruptedException;

    @Override
    void close();

    /** Finds a solver's name and version in a process's output. */
    static String versionFrom(Child child, SolverKind kind) throws IOException, InterruptedException {
        Pattern version = Pattern.compile(kind + " \\d[\\w.-]*( \\[.*])?", Pattern.CASE_INSENSITIVE);
        try {
            Optional<Matcher> found = child.await(version, LONGEST_START_SECONDS);
            if (found.isEmpty()) {
                throw new IOException(kind + " does not run here: " + child.describeExit());
            }
            return found.get().group();
        } catch (TimeoutException late) {
            throw new IOException(kind + " does not start", late);
        }
    }
}
