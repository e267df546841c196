package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.cinch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that MiniZinc passes, and that nothing but the answer goes to standard output. */
class FlatZincCommandTest {
    private static final String QUEENS = "../../examples/models/queens.fzn";

    @TempDir
    Path folder;

    @Test
    void takesEveryStandardFlag() {
        Run run = cinch(
                "flatzinc", "-f", "-i", "-s", "-v", "-p", 2, "-r", "18446744073709551615", "-t", 86_400_000, QUEENS);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("rows = array1d(1..5, [")
                .contains("distance = 2;\n----------\n==========\n%%%mzn-stat: ");
        assertThat(run.err()).isNotEmpty();
    }

    @Test
    void printsAsManySolutionsAsAskedFor() throws IOException {
        Path file = Files.writeString(folder.resolve("any"), "var 1..3: x :: output_var; solve satisfy;");
        assertThat(cinch("flatzinc", file).out().lines()).hasSize(2);
        assertThat(cinch("flatzinc", "-a", "-n", 2, file).out().lines()).hasSize(4);
        assertThat(cinch("flatzinc", "-n", 5, file).out().lines()).hasSize(7).endsWith("==========");
        assertThat(cinch("flatzinc", "-a", file).out().lines()).hasSize(7).endsWith("==========");
        assertThat(cinch("flatzinc", "-n", -1, file).err()).contains("-n must be positive");
    }

    /** This process has run for longer than a millisecond. */
    @Test
    void theTimeLimitCountsFromTheStartOfTheProcess() {
        assertThat(cinch("flatzinc", "-t", 1, QUEENS).out().lines()).containsExactly("=====UNKNOWN=====");
        assertThat(cinch("flatzinc", "-t", -250, QUEENS).out().lines()).containsExactly("=====UNKNOWN=====");
    }

    @Test
    void theSolveCommandEndsWithTheSolutionInFlatZincsForm() {
        assertThat(cinch("solve", QUEENS).out()).contains("optimal", "distance = 2;");
    }

    @Test
    void aRefusalGoesToStandardError() throws IOException {
        Path file = Files.writeString(folder.resolve("m.fzn"), "constraint sort([], []);\nsolve satisfy;");
        Run run = cinch("flatzinc", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(file + ":1: 'sort' is not a supported constraint");
    }
}
