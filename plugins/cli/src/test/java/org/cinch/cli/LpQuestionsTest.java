package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.cinch;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpQuestionsTest {
    private static final String DIET = "min\n 3 oats + 9 milk\nst\n protein: 4 oats + 8 milk >= 56\n";

    @TempDir
    Path folder;

    @Test
    void dualsAndRangesComeByName() throws IOException, JsonParserException {
        Path diet = write(DIET);
        JsonObject json = cinch("solve", diet, "--duals", "--ranging", "--json").json();

        assertThat(json.getObject("duals").getDouble("protein")).isEqualTo(0.75);
        assertThat(json.getObject("reducedCosts").getDouble("milk")).isEqualTo(3);
        assertThat(json.getObject("variableRanges")
                        .getObject("oats")
                        .getObject("cost")
                        .getDouble("to"))
                .isEqualTo(4.5);
        assertThat(json.getObject("rowRanges")
                        .getObject("protein")
                        .getObject("lower")
                        .isNull("to"))
                .isTrue();
        assertThat(cinch("solve", diet, "--duals", "--ranging").out())
                .containsPattern("protein +56 +0.75")
                .containsPattern("milk +6 +inf +-inf +7 +0 +inf");
    }

    @Test
    void aMipHasItsIntegersFixedOrRelaxed() throws IOException, JsonParserException {
        Path diet = write(DIET + "bounds\n oats <= 3.5\ngeneral\n oats\n");
        JsonObject fixed = cinch("solve", diet, "--duals", "--json").json();

        assertThat(fixed.getDouble("objective")).isEqualTo(58.5);
        assertThat(fixed.getObject("duals").getDouble("protein")).isEqualTo(1.125);
        assertThat(cinch("solve", diet, "--relax", "--json").json().getDouble("objective"))
                .isEqualTo(57.75);
        assertThat(cinch("solve", diet, "--write-basis", folder.resolve("a.bas"))
                        .err())
                .contains("only an LP has a basis; --relax");
    }

    @Test
    void raysAndRepairsExplainWhatHasNoOptimum() throws IOException, JsonParserException {
        Path tight = write(DIET + " room: oats + milk <= 6\n");
        JsonObject farkas = cinch("solve", tight, "--rays", "--json").json().getObject("farkasRay");
        assertThat(-farkas.getDouble("room") / farkas.getDouble("protein")).isBetween(8.0, 56.0 / 6);
        assertThat(cinch("explain", tight, "--repair").out()).contains("of 1 in all", "room: upper side from 6 to 7");
        assertThat(cinch("explain", tight, "--repair", "--json")
                        .json()
                        .getObject("rows")
                        .getDouble("room"))
                .isEqualTo(1);

        Path open = write(DIET.replace("3 oats", "- 3 oats") + "general\n oats\n");
        assertThat(cinch("solve", open, "--rays").out()).containsPattern("unbounded ray\\s+oats +1");
        assertThat(cinch("solve", write(DIET + " odd: 2 oats = 1\ngeneral\n oats\n"), "--rays")
                        .err())
                .contains("no ray");
    }

    @Test
    void aWrittenBasisStartsTheNextSolve() throws IOException, JsonParserException {
        Path diet = write(DIET);
        Path basis = folder.resolve("diet.bas");
        cinch("solve", diet, "--write-basis", basis);

        assertThat(Files.readString(basis)).contains(" XL oats      protein");
        assertThat(cinch("solve", diet, "--read-basis", basis, "--json").json().getInt("lpIterations"))
                .isZero();
        Files.writeString(basis, " XL rye protein\nENDATA\n");
        Run refused = cinch("solve", diet, "--read-basis", basis);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("diet.bas:1: the model has no variable 'rye'");
    }

    private Path write(String model) throws IOException {
        return Files.writeString(folder.resolve("model.lp"), model + "end\n");
    }
}
