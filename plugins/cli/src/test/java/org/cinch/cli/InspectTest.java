package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
    private static final String MODEL = """
            NAME shapes
            ROWS
             N cost
             E choose
             L clause
             L weight
             L switch
            COLUMNS
             a choose 1 clause 1
             a weight 3 switch -%s
             b choose 1 clause -1
             b weight 4
             c choose 1 clause -1
             c weight 5
             flow cost -2 switch 1
            RHS
             rhs choose 1 weight 8
            BOUNDS
             BV bnd a
             BV bnd b
             BV bnd c
            ENDATA
            """;

    @TempDir
    private Path folder;

    @Test
    void classifiesRowsAndMeasuresRanges() throws IOException, JsonParserException {
        Path file = Files.writeString(folder.resolve("shapes.mps"), MODEL.formatted("50"));

        JsonObject json = Run.cinch("inspect", file, "--json").json();

        assertThat(json.getObject("variables")).isEqualTo(Map.of("binary", 3, "continuous", 1));
        assertThat(json.getObject("constraints"))
                .isEqualTo(Map.of("set partitioning", 1, "set covering", 1, "knapsack", 1, "variable bound", 1));
        assertThat(Run.cinch("inspect", file).out()).containsPattern("coefficients +1 to 50");
        assertThat(Run.cinch("solve", file).err()).isEmpty();
    }

    @Test
    void extremeRangesAreWarnedOf() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.mps"), MODEL.formatted("1e12"));

        assertThat(Run.cinch("inspect", file).out()).contains("warning: the coefficients range from 1 to 1.0E12");
        assertThat(Run.cinch("solve", file).err()).contains("warning from numerics: the coefficients range");
    }
}
