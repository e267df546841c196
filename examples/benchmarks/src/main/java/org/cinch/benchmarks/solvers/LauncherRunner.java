package org.cinch.benchmarks.solvers;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cinch as its users run it: one process for each solve, timed from its start to its end. */
record LauncherRunner(Path launcher, Contender contender, Limit limit) implements Runner {
    private static final Pattern RESULT = Pattern.compile("\\{\"status\".*");

    @Override
    public String version() throws IOException, InterruptedException {
        try (Child child = new Child(List.of(launcher.toString(), "--version"))) {
            return Runner.versionFrom(child, SolverKind.CINCH);
        }
    }

    @Override
    public Answer solve(Path model, int seed) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString(), "solve", model.toString(), "--json"));
        command.addAll(List.of("--time-limit", Double.toString(limit.seconds()), "--set", "random.seed=" + seed));
        contender.assignments().forEach(assignment -> command.addAll(List.of("--set", assignment)));
        long start = System.nanoTime();
        try (Child child = new Child(command)) {
            Optional<Matcher> line = child.await(RESULT, limit.deadline());
            if (!child.awaitExit(limit.deadline() - Child.secondsSince(start))) {
                throw new TimeoutException();
            }
            double seconds = Child.secondsSince(start);
            if (line.isEmpty()) {
                return Answer.failure(Outcome.CRASHED, seconds, child.describeExit());
            }
            JsonObject result = JsonParser.object().from(line.get().group());
            String status = result.getString("status");
            Outcome outcome = Outcome.ofCinch(status);
            return new Answer(
                    outcome, result.getDouble("objective", Double.NaN), seconds, outcome.isMishap() ? status : "");
        } catch (TimeoutException late) {
            return Answer.failure(Outcome.OVERRAN, limit.deadline(), "");
        } catch (JsonParserException garbled) {
            return Answer.failure(Outcome.CRASHED, Child.secondsSince(start), garbled.toString());
        }
    }

    @Override
    public void close() {}
}
