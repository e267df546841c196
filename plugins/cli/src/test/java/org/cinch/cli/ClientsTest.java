package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.cinch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cinch.cli.ampl.AmplOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command lines of AMPL's solvers and of CBC. The real clients are tried by .ci/clients. */
class ClientsTest {
    private static final String MIX = """
            Maximize
             profit: 5 chairs + 4 tables + 0 spare
            Subject To
             wood: 6 chairs + 4 tables <= 25
             order: chairs >= 1
            Bounds
             tables <= 9
            Generals
             chairs
            End
            """;

    @TempDir
    Path folder;

    private Path blend;

    @BeforeEach
    void copyModel() throws IOException {
        blend = Files.copy(Path.of("../../examples/models/blend.nl"), folder.resolve("my blend.nl"));
    }

    @Test
    void aStubIsSolvedWithOrWithoutItsExtension() throws Exception {
        for (Path stub : List.of(blend, folder.resolve("my blend"))) {
            Run run = cinch(stub, "-AMPL", "timelim=60", "presolve.enabled", "0", "outlev = 0");
            assertThat(run).isEqualTo(new Run(0, "", ""));
            assertThat(answer()).contains("optimal solution; objective 49\n", "\n1.125\n0\n10\n2\nobjno 0 0\n");
            Files.delete(folder.resolve("my blend.sol"));
        }
        assertThat(cinch("solve", blend, "--json").json().getDouble("objective"))
                .isEqualTo(49);
    }

    @Test
    void aMipGetsItsStartAndOnRequestItsDuals() throws IOException {
        Files.writeString(
                blend, Files.readString(blend).replace("0 0 0 0 0\t# disc", "0 1 0 0 0\t# disc") + "x1\n1 4\n");
        cinch(blend, "-AMPL", "limits.solutions=1", "duals=1");
        assertThat(answer()).contains("objective 55", "\n0.75\n0\n6\n4\nobjno 0 403\n");
        cinch("-s", blend, "objno=0");
        assertThat(answer()).contains("optimal solution; objective 0\n");
    }

    @ParameterizedTest
    @CsvSource({
        "limit.nodes=1, did you mean 'limits.nodes'",
        "mipgap, expected an option as name=value",
        "mipgap timelim=3, expected an option as name=value",
        "objno=2, there is no objective 2",
        "outlev=yes, outlev must be a whole number"
    })
    void aBadOptionIsRefused(String option, String cause) {
        Run run = cinch(blend, "-AMPL", option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder.resolve("my blend.sol")).doesNotExist();
    }

    @Test
    void laterOptionsWinAndMayBeQuoted() {
        assertThat(AmplOptions.parse(" MIPGAP 0.1\nemphasis='easy' seed=3", "limits.gap=\"0.2\"")
                        .settings())
                .isEqualTo(Map.of("limits.gap", "0.2", "emphasis", "easy", "random.seed", "3"));
        assertThat(cinch("-v").out()).isEqualTo(cinch("--version").out());
        assertThat(cinch("-=").out()).contains("timelim ", "limits.nodes ");
    }

    @Test
    void cbcsFileHasActivitiesAndTheDualsOfTheFixedLp() throws IOException {
        assertThat(cbc(MIX, "-sec 60 -ratio 0 threads 0 timeMode elapsed branch printingOptions all"))
                .isEqualTo("Optimal - objective value 24|0 wood 25 1|1 order 1 0|"
                        + "0 chairs 1 -1|1 tables 4.75 0|2 spare 0 0");
        assertThat(cbc(MIX, "min solve")).isEqualTo("Optimal - objective value 5|0 chairs 1 5");
        assertThat(cbc(MIX.replace(">= 1", ">= 0.5"), "initialSolve")).contains("|0 chairs 0.5 ");
    }

    @Test
    void cbcsStatusSaysWhetherTheValuesAreASolution() throws IOException {
        Path start = Files.writeString(
                folder.resolve("start.mst"), "Stopped on time - objective value 0\n0 chairs 3 0\n1 absent 7 0\n");
        assertThat(cbc(MIX, "maxSolutions 1", "mips", start.toString()))
                .startsWith("Stopped on ctrl-c - objective value 22|0 chairs 3 ");
        assertThat(cbc(MIX, "sec 0")).isEqualTo("Stopped on time (no integer solution) - objective value 0");
        assertThat(cbc(MIX.replace("0 spare", "spare"), "solve")).startsWith("Unbounded - ");
        assertThat(cbc(MIX.replace(">= 1", ">= 5").replace("Generals\n chairs\n", ""), "printingOptions all"))
                .startsWith("Infeasible - ")
                .contains("|** 1 order 4.1666");
    }

    @Test
    void cbcsOtherOptionsAreIgnoredAloud() {
        Run run = cinch("cbc", Run.PLAN, "-passCuts", "-5", "-log", "0", "-solve");
        assertThat(run.out()).isEmpty();
        assertThat(run.err().strip()).isEqualTo("cinch: warning: CBC's option 'passCuts -5' is ignored");
        assertThat(cinch("cbc", Run.PLAN, "limits.node", "1").err()).contains("did you mean");
        assertThat(cinch("cbc", Run.PLAN, "sec").err()).contains("'sec' needs a value");
        assertThat(cinch("cbc").status()).isEqualTo(2);
    }

    @Test
    void aColumnThatPulpHasWrittenTwiceIsRefused() throws IOException {
        String once = "*SENSE:Maximize\nROWS\n N OBJ\nCOLUMNS\n x OBJ 1\nBOUNDS\n UP BND x 4\nENDATA\n";
        Path file = Files.writeString(folder.resolve("same.mps"), once);
        assertThat(cinch("cbc", file, "max", "log", "0")).isEqualTo(new Run(0, "", ""));
        Files.writeString(file, once.replace(" x OBJ 1\n", " x OBJ 1\n x OBJ 4\n"));
        Run run = cinch("cbc", file, "max");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("same.mps:6: ", "the same name?");
    }

    private String answer() throws IOException {
        return Files.readString(folder.resolve("my blend.sol"));
    }

    private String cbc(String model, String words, String... more) throws IOException {
        Path answer = folder.resolve("mix.sol");
        List<Object> arguments = new ArrayList<>(List.of("cbc", Files.writeString(folder.resolve("mix.lp"), model)));
        arguments.addAll(List.of(words.split(" ", -1)));
        arguments.addAll(List.of(more));
        arguments.addAll(List.of("solution", answer));
        assertThat(cinch(arguments.toArray()).status()).isZero();
        return Files.readAllLines(answer).stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .collect(Collectors.joining("|"));
    }
}
