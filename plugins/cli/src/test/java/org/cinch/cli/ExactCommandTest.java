package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cinch.cli.Run.cinch;

import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.exact.ExactSolver;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactCommandTest {
    @TempDir
    Path folder;

    private Path model;

    /** As a double, the side of the second row is 3. */
    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("thirds.lp"), """
                Minimize
                 cost: - x - y
                Subject To
                 third: 3 x <= 1
                 almost: y <= 2.99999999999999999999
                General
                 y
                End
                """);
    }

    @Test
    void reportsFractionsAndWritesACertificateThatHolds() throws IOException, JsonParserException {
        Path proof = folder.resolve("thirds.vipr");
        Path solution = folder.resolve("thirds.sol");
        Run run = cinch("solve", model, "--certificate", proof, "--solution", solution, "--json");
        assertThat(run.json().getString("exactObjective")).isEqualTo("-7/3");
        assertThat(run.json().getString("exactBound")).isEqualTo("-7/3");
        assertThat(run.json().getDouble("objective")).isEqualTo(-7.0 / 3);
        assertThat(Files.readAllLines(solution)).containsSequence("x 0.3333333333333333", "# 1/3", "y 2");
        assertThat(cinch("check", model, solution).status()).isZero();
        assertThat(cinch("verify", model, proof).status()).isZero();
        assertThat(cinch("solve", model, "--exact").out()).contains("exact value    -7/3");
    }

    @Test
    void aStoppedSolveWritesNoCertificate() throws JsonParserException {
        Path proof = folder.resolve("thirds.vipr");
        Run run = cinch("solve", model, "--certificate", proof, "--set", "limits.nodes=0", "--json");
        assertThat(run.json().getString("status")).isEqualTo("node_limit");
        assertThat(run.json()).containsEntry("exactObjective", null).containsEntry("exactBound", null);
        assertThat(run.err()).contains("was not written");
        assertThat(proof).doesNotExist();
    }

    @Test
    void refusesWhatItCannotDo() {
        assertRefused(cinch("solve", model, "--exact", "--threads", 2), "several threads");
        assertRefused(cinch("solve", model, "--exact", "--duals"), "--duals can't be used");
        assertRefused(cinch("solve", model, "--certificate", model), "it is the model");
    }

    @Test
    void refusesAFormatWhoseReaderRounds() throws IOException {
        Path sum = Files.writeString(
                folder.resolve("sum.bch"), "variables x in [0,1]; minimize -x; constraints x+0.1<=0.3; end\n");
        assertRefused(cinch("solve", sum, "--exact"), "this format can't be read exactly");
        Path whole = Files.writeString(folder.resolve("whole.opb"), "min: +3 x1 +2 x2;\n+1 x1 +1 x2 >= 1;\n");
        assertThat(cinch("solve", whole, "--exact").out()).contains("exact value    2");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.fzn  | var 0.0..0.33333333333333333333: x; solve maximize x;
            m.bch  | variables x in [0, 0.33333333333333333333]; minimize -x;
            m.wcnf | 9007199254740993 1 0/9007199254740995 -1 0
            m.wcsp | m 1 2 1 99007199254740993/2/1 0 0 2/0 9007199254740993/1 9007199254740995
            """)
    void aModelThatItsReaderHasRoundedIsRefusedInJavaToo(String name, String text) throws IOException {
        Solver solver = Solver.standard();
        Model read =
                ModelFiles.read(Files.writeString(folder.resolve(name), text.replace('/', '\n')), solver.readers());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactSolver.of(solver).solve(read))
                .withMessageContaining("may have been rounded");
    }
}
