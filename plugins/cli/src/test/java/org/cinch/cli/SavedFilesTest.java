package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.PLAN;
import static org.cinch.cli.Run.cinch;

import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.CheckpointFile;
import org.cinch.checkpoint.CheckpointFormat;
import org.cinch.format.ModelFiles;
import org.cinch.format.SettingsFiles;
import org.cinch.model.Model;
import org.cinch.numerics.Tolerances;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file of each version of our formats. Release 8bea7ae wrote those of version 1. None may ever be written anew. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/saved");
    private static final Path SETTINGS = SAVED.resolve("version1.set");
    private static final int VERSION_BYTE = 11;

    private final Solver solver =
            Solver.standard().set("log4j.enabled", "false").set("heuristics.enabled", "false");

    @ParameterizedTest
    @CsvSource({"knapsack, 1, 1100", "split, 1, 56", "knapsack, 2, 1100"})
    void aCheckpointOfEachVersionIsReadWholeAndResumed(String name, byte version, double optimum, @TempDir Path folder)
            throws IOException {
        Path file = SAVED.resolve(name + "-version" + version + ".ckpt");
        Path copy = folder.resolve("copy");
        Model saved = ModelFiles.read(SAVED.resolve(name + ".lp"), solver.readers());
        CheckpointFormat format = new CheckpointFormat(saved, Tolerances.DEFAULT);
        Checkpoint checkpoint = new CheckpointFile(file, format).read();
        new CheckpointFile(copy, format).write(checkpoint);
        Result finished = solver.resume(file).solve(saved);

        assertThat(Files.readAllBytes(file)[VERSION_BYTE]).isEqualTo(version);
        assertThat(checkpoint.frontier().open()).hasSizeGreaterThan(1);
        assertThat(copy).hasSameBinaryContentAs(file);
        assertThat(finished.status()).isEqualTo(Status.OPTIMAL);
        assertThat(finished.best().orElseThrow().objective()).isEqualTo(optimum);
    }

    /** Quadratic terms were nonlinear constraints then, and its subproblems are those of a bisection. */
    @Test
    void aCheckpointOfAQuadraticModelIsResumed() throws IOException {
        Model saved = ModelFiles.read(SAVED.resolve("quadratic.lp"), solver.readers());
        Result finished =
                solver.resume(SAVED.resolve("quadratic-version1.ckpt")).solve(saved);
        assertThat(finished.status()).isEqualTo(Status.OPTIMAL);
        assertThat(finished.bound()).isBetween(-173 - 1e-5, -173 + 1e-5);
    }

    @Test
    void settingsOfVersionOneAreReadWholeAndApplied() throws IOException, JsonParserException {
        assertThat(SettingsFiles.read(SETTINGS, solver::parameter))
                .hasSize(Files.readAllLines(SETTINGS).size() - 1);
        assertThat(cinch("solve", PLAN, "--json", "--settings", SETTINGS).json().getString("status"))
                .isEqualTo("node_limit");
    }
}
