package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TightenTest {
    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("chain.mps"), """
                NAME <b>chain
                ROWS
                 N cost
                 L first
                 L second
                COLUMNS
                 x first 2 second -1
                 =y second 4
                 free cost 1
                RHS
                 rhs first 5
                BOUNDS
                 FR bnd free
                ENDATA
                """);
    }

    @Test
    void writesTheFixedPoint() throws IOException {
        Run run = Run.cinch("tighten", model, "--engine", "parallel", "--json", "--bounds", folder.resolve("out.tsv"));

        assertThat(run.out()).contains("\"status\":\"converged\"", "\"rounds\":3", "\"tightened\":2");
        assertThat(Files.readString(folder.resolve("out.tsv")))
                .isEqualTo("name\tlower\tupper\nx\t0\t2.5\n'=y\t0\t0.625\nfree\t-inf\tinf\n");
        assertThat(Run.cinch("tighten", model, "--engine", "parallel", "--rounds", 1)
                        .out())
                .contains("limit after 1 of at most 1");
    }

    @Test
    void drawsTheCurvesOfSeveralEngines() throws IOException {
        Run run =
                Run.cinch("tighten", model, "--compare", "sequential,parallel", "--report", folder.resolve("out.html"));

        assertThat(run.out()).contains("speed-up at 90%", "parallel");
        assertThat(Files.readString(folder.resolve("out.html")))
                .contains("<svg", "&lt;b&gt;chain")
                .doesNotContain("<b>");
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThat(Run.cinch("tighten", model, "--engine", "quantum").err())
                .contains("no engine 'quantum'", "cuda, opencl");
        assertThat(Run.cinch("tighten", model, "--report", "out.html").err()).contains("--report needs --compare");
    }
}
