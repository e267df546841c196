package org.cinch.benchmarks.solvers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that may hang or die at any time. Closing it kills it. */
final class Child implements AutoCloseable {
    private final Process process;

    /** Its output and its errors, with an empty element at their end. */
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    private String lastWords = "";

    Child(List<String> command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread listener = new Thread(this::listen, "listener");
        listener.setDaemon(true);
        listener.start();
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    /** Sends a line. If the process has died, the next wait will show that. */
    void tell(String line) {
        PrintWriter input = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8));
        input.println(line);
        input.flush();
    }

    /**
     * The next line in which a pattern is found, or nothing if the process ends first.
     *
     * @throws TimeoutException if neither happens in time
     */
    Optional<Matcher> await(Pattern wanted, double seconds) throws InterruptedException, TimeoutException {
        long start = System.nanoTime();
        while (true) {
            Optional<String> line = lines.poll((long) ((seconds - secondsSince(start)) * 1e3), TimeUnit.MILLISECONDS);
            if (line == null) {
                throw new TimeoutException();
            } else if (line.isEmpty()) {
                return Optional.empty();
            }
            Matcher matcher = wanted.matcher(line.get());
            if (matcher.find()) {
                return Optional.of(matcher);
            }
            // The JVM's crash report and stack traces end in lines that say nothing.
            if (line.get().matches("[^#\\s].*|# +(SIG|C |EXCEPTION).*")) {
                lastWords = line.get();
            }
        }
    }

    /** Waits for the process to end, and returns whether it did. */
    boolean awaitExit(double seconds) throws InterruptedException {
        return process.waitFor((long) (seconds * 1e3), TimeUnit.MILLISECONDS);
    }

    /** What is known of why the process ended. */
    String describeExit() throws InterruptedException {
        return (awaitExit(1) ? "exit status " + process.exitValue() + " " : "") + lastWords;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private void listen() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(line -> lines.add(Optional.of(line)));
        } catch (IOException | UncheckedIOException closed) {
            // Killing the process closes the stream under its reader.
        } finally {
            lines.add(Optional.empty());
        }
    }
}
