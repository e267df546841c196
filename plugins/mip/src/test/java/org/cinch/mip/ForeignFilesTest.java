package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.mip.mps.Samples;
import org.cinch.model.Model;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole files as other programs write them, with their optima and the warnings that they earn. */
class ForeignFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-objective.lp           | 0    |
            column-only-in-bounds.mps | 2    | :10: variable 'unused' is in no row
            unused-binary.lp          | 1    | :8: variable 'x_2_' is in no row
            unused-integer.lp         | -3   | :12: variable 'z' is in no row
            hyphen-in-name.lp         | 11   |
            negative-upper.lp         |      | :6: column 'x' has a negative upper bound
            keyword-name.lp           | -3.5 |
            sos-header-twice.mps      | 16   |
            lazy-rows.mps             | -4   |
            """)
    void haveTheirOptima(String file, Double optimum, String warning) throws InputException {
        List<String> warnings = new ArrayList<>();
        Model model = Texts.read(file, Samples.bytes("/org/cinch/mip/foreign/" + file), warnings);
        Result result = Solver.standard().solve(model);

        assertThat(result.status()).isEqualTo(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL);
        assertThat(result.best().map(best -> best.objective() + 0.0).orElse(null))
                .isEqualTo(optimum);
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.startsWith(file + warning));
    }
}
