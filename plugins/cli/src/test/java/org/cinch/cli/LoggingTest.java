package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggingTest {
    private static final String CONFIGURATION = """
            <Configuration>
              <Appenders>
                <Console name="out" target="SYSTEM_OUT"><PatternLayout pattern="mine %c %m%n"/></Console>
              </Appenders>
              <Loggers>
                <Root level="info"><AppenderRef ref="out"/></Root>
              </Loggers>
            </Configuration>
            """;

    @TempDir
    Path folder;

    @Test
    void theFileGetsTheCommandTheProgressAndTheSolversMessages() throws Exception {
        Path log = Files.writeString(folder.resolve("${sys:user.name} %d.log"), "earlier\n");

        Run run = Run.cinch("solve", Run.PLAN, "--json", "--log-file", log);

        assertThat(run.json()).containsEntry("status", "optimal");
        assertThat(run.err()).doesNotContain("org.cinch");
        assertThat(Files.readString(log))
                .startsWith("earlier\n")
                .containsSubsequence("solve " + Run.PLAN, "INFO  org.cinch.presolve: ", "optimal", "exit status 0")
                .contains(run.err().lines().toList())
                .doesNotContain("DEBUG");
    }

    @Test
    void theLevelFiltersTheFileWhichAlsoGetsErrors() throws IOException {
        Path log = folder.resolve("log");

        Run run = Run.cinch("inspect", folder.resolve("missing.mps"), "--log-file", log, "--log-level", "WARN");

        assertThat(run.status()).isEqualTo(2);
        assertThat(Files.readAllLines(log))
                .singleElement()
                .asString()
                .endsWith("ERROR org.cinch.cli: " + run.err().strip());
    }

    @Test
    void aLevelAloneAddsTheSolversMessagesToStandardError() throws Exception {
        Run run = Run.cinch("solve", Run.PLAN, "--json", "--log-level", "debug", "--set", "presolve.enabled=false");

        assertThat(run.json()).containsEntry("status", "optimal");
        assertThat(run.err()).contains("DEBUG org.cinch.tree: ").doesNotContain("org.cinch.cli");
    }

    @Test
    void anInterruptDoesNotCloseTheFile() throws IOException {
        Path log = folder.resolve("log");

        Run.cinchAfter(Thread.currentThread()::interrupt, "solve", Run.PLAN, "--log-file", log);

        assertThat(Files.readString(log)).containsSubsequence("interrupted", "exit status 0");
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path model = Files.copy(Path.of(Run.PLAN), folder.resolve("plan.mps"));
        Path log = folder.resolve("log");

        assertRefused(
                "--log-level must be one of [off, error, warn, info, debug, trace], not 'loud'",
                "solve",
                model,
                "--log-file",
                log,
                "--log-level",
                "loud");
        assertRefused("it is a folder", "solve", model, "--log-file", folder);
        assertRefused("its folder does not exist", "solve", model, "--log-file", log.resolve("log"));
        assertRefused("it is also given as FILE", "solve", model, "--log-file", folder.resolve("./plan.mps"));
        assertRefused("it is also given as --checkpoint", "solve", model, "--log-file", log, "--checkpoint", log);
        assertThat(model).hasSameBinaryContentAs(Path.of(Run.PLAN));
        assertThat(log).doesNotExist();
    }

    @Test
    void aFullDiskCostsOneWarningAndNotTheResult() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));

        Run run = Run.cinch("solve", Run.PLAN, "--json", "--log-file", "/dev/full");

        assertThat(run.json()).containsEntry("status", "optimal");
        assertThat(run.err()).containsOnlyOnce("cinch: warning: the log is incomplete: ");
    }

    @Test
    void aSolveWithoutALogLoadsNothingOfLog4j() throws Exception {
        Run run = solveInNewProcess("-verbose:class");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("org.cinch.message.Broadcast", "org.cinch.cli.LogOptions")
                .doesNotContain("org.apache.logging");
    }

    @Test
    void aUsersConfigurationWorksBesideTheOptionsAndLeavesTheJsonClean() throws Exception {
        Path configuration = Files.writeString(folder.resolve("mine.xml"), CONFIGURATION);
        Path log = folder.resolve("log");

        Run run = solveInNewProcess("-Dlog4j2.configurationFile=" + configuration, "--log-file", log.toString());

        assertThat(run.out()).hasLineCount(1);
        assertThat(run.json()).containsEntry("status", "optimal");
        assertThat(run.err()).contains("mine org.cinch.presolve ", "mine org.cinch.cli exit status 0");
        assertThat(Files.readString(log)).contains("INFO  org.cinch.presolve: ");
    }

    @Test
    void aBrokenConfigurationOnTheClassPathIsRefusedWithItsLine() throws Exception {
        Files.writeString(folder.resolve("log4j2.xml"), CONFIGURATION.replace("</Console>", ""));

        Run run = solveInNewProcess("-ea");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("cinch: cannot use the Log4j configuration log4j2.xml: line 4: ")
                .doesNotContain("\tat ");
    }

    @Test
    void aMissingOrIncompleteConfigurationIsRefusedInOneLine() throws Exception {
        Path configuration = folder.resolve("mine.properties");
        String refusal = "cinch: cannot use the Log4j configuration " + configuration + ": ";

        Run missing = solveInNewProcess("-Dlog4j2.configurationFile=" + configuration);
        Files.writeString(configuration, "appender.nameless.type=File");
        Run incomplete = solveInNewProcess("-Dlog4j.configurationFile=" + configuration);

        assertThat(missing.err()).hasLineCount(1).startsWith(refusal + "it was not found");
        assertThat(incomplete.err()).hasLineCount(1).startsWith(refusal).contains("nameless");
    }

    private static void assertRefused(String reason, Object... arguments) {
        Run run = Run.cinch(arguments);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(reason);
    }

    /** The folder is on the class path. */
    private Run solveInNewProcess(String javaOption, String... options) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path") + File.pathSeparator + folder;
        List<String> command =
                new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", javaOption));
        command.addAll(List.of("-cp", classes, Main.class.getName(), "solve", Run.PLAN, "--json"));
        command.addAll(List.of(options));
        Path err = folder.resolve("err");
        Process process =
                new ProcessBuilder(command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }
}
