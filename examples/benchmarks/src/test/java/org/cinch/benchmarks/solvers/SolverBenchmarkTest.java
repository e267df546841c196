package org.cinch.benchmarks.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs real workers, and a shell script in the launcher's place. */
@DisabledOnOs(OS.WINDOWS)
class SolverBenchmarkTest {
    private static final String OPTIMAL = "echo '{\"status\":\"optimal\",\"objective\":20}'";

    private final Path folder;
    private final Path model;
    private final Path results;
    private final StringWriter output = new StringWriter();

    SolverBenchmarkTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        model = Files.writeString(folder.resolve("a plan.lp"), "max 5 x + 4 y\nst\n6 x + 4 y <= 19\ngen\nx y\nend");
        results = folder.resolve("out").resolve("results.tsv");
    }

    @Test
    void wrongAnswerIsOutvoted() throws IOException {
        assertThat(compare(OPTIMAL, "--solver=cinch", "--solver=highs", "--solver=ojalgo"))
                .isEqualTo(SolverBenchmark.DISAGREEMENT);

        assertThat(results.resolveSibling("results.md"))
                .content(StandardCharsets.UTF_8)
                .contains("cinch 9.9 | 0 of 1", "optimal | 20.0 | outvoted", "highs | 0 | optimal | 17.0")
                .containsPattern("HiGHS \\d\\S* \\| 1 of 1");
        assertThat(results.getParent().toFile().list())
                .containsExactlyInAnyOrder("results.tsv", "results.md", "solved.svg");
    }

    @Test
    void warmVariantsGetTheirSettings() throws IOException {
        compare("", "--warm", "--warm-up=0.1", "--seeds=3,4", "--solver=cinch", "--solver=idle:limits.work=0");

        assertThat(Files.readAllLines(results).subList(3, 7))
                .map(row -> row.split("\t"))
                .map(row -> row[1] + " " + row[3] + " " + row[4])
                .containsExactly(
                        "cinch 3 optimal",
                        "idle:limits.work=0 3 stopped",
                        "cinch 4 optimal",
                        "idle:limits.work=0 4 stopped");
    }

    @Test
    void launcherGetsLimitSeedAndSettingsAndItsDeathIsARow() throws IOException {
        assertThat(compare("echo \"$@\" >&2; exit 5", "--solver=v:cuts.enabled=false", "--seeds=2", "--time-limit=9"))
                .isZero();

        assertThat(Files.readString(results))
                .contains("crashed", "exit status 5", "--time-limit 9.0 --set random.seed=2 --set cuts.enabled=false");
    }

    @Test
    void listPicksModelsAndMissesNone() throws IOException {
        Files.writeString(folder.resolve("a plan 2.lp"), "broken");
        Path list = Files.writeString(folder.resolve("names.txt"), "# a set\na plan\n");
        assertThat(compare(OPTIMAL, "--solver=cinch", "--list=" + list)).isZero();
        assertThat(Files.readString(results)).contains("a plan.lp");

        Files.writeString(list, "a plan\nabsent\n");
        assertThat(compare(OPTIMAL, "--solver=cinch", "--list=" + list)).isEqualTo(2);
        assertThat(output.toString()).contains("names.txt:2:", "absent");
    }

    @Test
    void overrunsAreKilled() throws IOException, InterruptedException {
        Limit limit = new Limit(0.01, 0);
        Contender cinch = Contender.parse("cinch");
        try (Runner launched = new LauncherRunner(launcher("exec sleep 600"), cinch, limit);
                Runner worker = new WorkerRunner(cinch, limit, null, folder.resolve("scratch"))) {
            assertThat(launched.solve(model, 0).outcome()).isEqualTo(Outcome.OVERRAN);
            assertThat(worker.solve(model, 0).outcome()).isEqualTo(Outcome.OVERRAN);
            assertThat(ProcessHandle.current().children()).isEmpty();
        }
    }

    @Test
    void interruptedBenchmarkIsTakenUp() throws IOException {
        compare(OPTIMAL, "--solver=cinch");
        Files.writeString(results, "half a ro", StandardOpenOption.APPEND);

        compare("exit 1", "--solver=cinch", "--seeds=0,1");
        compare(OPTIMAL, "--solver=cinch", "--seeds=1", "--again=cinch");

        assertThat(Files.readAllLines(results).stream().skip(3))
                .allMatch(row -> row.startsWith(model.toString()))
                .map(row -> row.split("\t")[4])
                .containsExactly("optimal", "crashed", "optimal");
    }

    @Test
    void badInputIsNamed() throws IOException {
        compare(OPTIMAL, "--solver=cinch");
        assertThat(compare(OPTIMAL, "--solver=cinch", "--time-limit=5")).isEqualTo(2);
        assertThat(compare(OPTIMAL, "--solver=gurobi")).isEqualTo(2);
        assertThat(compare(OPTIMAL, "--solver=v:cuts.enable=false")).isEqualTo(2);
        Files.writeString(results, "a\tb\tc\t0\toptimal\t1\tsoon\t\n", StandardOpenOption.APPEND);
        assertThat(compare(OPTIMAL, "--solver=cinch")).isEqualTo(2);
        Files.writeString(model, "max 5 x +");
        assertThat(compare(OPTIMAL)).isEqualTo(2);

        assertThat(output.toString())
                .containsSubsequence("results.tsv:2:", "not 'gurobi'", "cuts.enabled", "results.tsv:5:", "plan.lp:1:")
                .doesNotContain("Exception");
    }

    private int compare(String solve, String... options) throws IOException {
        String[] arguments = Stream.concat(
                        Stream.of(folder.toString(), "--out=" + results.getParent()), Stream.of(options))
                .toArray(String[]::new);
        PrintWriter log = new PrintWriter(output, true);
        return SolverBenchmark.run(launcher(solve), log, log, arguments);
    }

    private Path launcher(String solve) throws IOException {
        Path script = Files.writeString(
                folder.resolve("launcher"), "#!/bin/sh\n[ $1 = solve ] || exec echo cinch 9.9\n" + solve + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }
}
