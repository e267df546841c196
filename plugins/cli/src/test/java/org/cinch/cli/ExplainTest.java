package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    private static final String MODEL = """
            NAME clash
            ROWS
             N cost
             G demand
             L supply
             L idle
            COLUMNS
             x demand 1 supply 1
             y demand 1 idle 1
            RHS
             rhs demand %d supply 4
             rhs idle 9
            BOUNDS
             UP bnd y 3
            ENDATA
            """;

    @TempDir
    private Path folder;

    @Test
    void namesTheRowsAndBoundsThatClash() throws IOException {
        String file = Files.writeString(folder.resolve("clash.mps"), MODEL.formatted(8))
                .toString();

        assertThat(Run.cinch("explain", file).out())
                .contains("  demand: x + y >= 8", "  supply: x <= 4", "  y <= 3")
                .doesNotContain("idle");
        assertThat(Run.cinch("explain", file, "--json").out().strip())
                .isEqualTo(("{'status':'infeasible','irreducible':true,'constraints':['demand','supply'],"
                                + "'lowerBounds':[],'upperBounds':['y']}")
                        .replace('\'', '"'));
    }

    @Test
    void saysSoIfTheModelIsFeasible() throws IOException {
        String file = Files.writeString(folder.resolve("fine.mps"), MODEL.formatted(7))
                .toString();

        assertThat(Run.cinch("explain", file).out()).contains("is feasible");
    }
}
