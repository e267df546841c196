package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.plugin.ShellCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
    private final StringWriter out = new StringWriter();

    @Test
    void whatOneScriptWritesAnotherReads(@TempDir Path folder) {
        String solution = "'" + folder.resolve("best plan.sol") + "'";
        String model = "'" + folder.resolve("plan.lp.gz") + "'";
        String settings = "'" + folder.resolve("plan.set") + "'";

        Run first = script(
                "# a comment",
                "read " + Run.PLAN,
                "set random.seed 7",
                "optimize",
                "display solution",
                "display statistics",
                "write solution " + solution,
                "write settings " + settings,
                "write report '" + folder.resolve("plan.html") + "'",
                "write model " + model,
                "quit",
                "never reached");
        Run second = script(
                "read " + model,
                "read settings " + settings,
                "read solution " + solution,
                "display parameters seed",
                "optimize",
                "display value chairs");

        assertThat(first.err() + second.err()).isEmpty();
        assertThat(first.out()).contains("optimal", "chairs ", "reductions");
        assertThat(folder.resolve("plan.html")).content().contains("optimal");
        assertThat(second.out()).contains("random.seed = 7", "optimal", "chairs ");
    }

    @ParameterizedTest
    @CsvSource({
        "optimize,there is no model",
        "display solution,nothing has been solved",
        "set limits.node 1,did you mean 'limits.nodes'",
        "set limits.nodes,usage: set NAME VALUE",
        "solve,there is no command 'solve'",
        "\"\",there is no command"
    })
    void aScriptStopsAtItsFirstError(String line, String message) {
        Run run = script("", line, "help");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("cinch: line 2: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void pluginsAddCommands() throws InputException, UsageException {
        ShellCommand greet = (arguments, context) -> context.out()
                .println(arguments + " "
                        + context.model().orElseThrow().variables().size());
        Shell shell =
                shell(Solver.standard().plugin(registry -> registry.shellCommand("greet", "Greets.", () -> greet)));

        shell.execute("read " + Run.PLAN);
        shell.execute("greet \"a b\" c");
        shell.execute("help");

        assertThat(out.toString()).contains("[a b, c] 5").containsPattern("greet +Greets.");
        assertThat(shell.wordsAfter(List.of())).contains("greet", "optimize");
        assertThatThrownBy(() -> shell.execute("write model plan.unknown")).hasMessageContaining("no writer");
    }

    @Test
    void completesWordsParametersAndFiles() {
        Shell shell = shell(Solver.bare());

        assertThat(shell.wordsAfter(List.of("read"))).containsExactly(Shell.FILE, "settings", "solution");
        assertThat(shell.wordsAfter(List.of("set"))).contains("limits.time");
        assertThat(shell.wordsAfter(List.of("set", "limits.time"))).isEmpty();
    }

    private Shell shell(Solver solver) {
        return new Shell(new ShellState(solver, new Streams(new PrintWriter(out), new PrintWriter(out))));
    }

    private static Run script(String... lines) {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
        try {
            return Run.cinch("shell");
        } finally {
            System.setIn(original);
        }
    }
}
