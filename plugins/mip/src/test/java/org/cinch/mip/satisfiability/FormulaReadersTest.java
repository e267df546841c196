package org.cinch.mip.satisfiability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.mip.Texts;
import org.cinch.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaReadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.cnf | c hello/p cnf 3 2/3 -1/c between/0 1 0/%/0 | -x1 + x3 >= 0; x1 >= 1; x1 integer 0..1; x3
            m.cnf | p cnf 999999999 1/0                        | MINIMIZE 0; 0 >= 1
            m.opb | * c/min:+2 x2 -1 ~x1;/3 x1 +1 x2>=2;       | MINIMIZE x1 + 2 x2 - 1; 3 x1 + x2 >= 2;
            m.opb | min: 9007199254740991 ~x1 +1 x2;           | -9.007199254740991E15 x1 + x2 + 9.007199254740991E15
            m.wbo | soft:9;/+1 x1 >= 0;/[9]+1 x1 +1 ~x2 >= 1;  | x1 - x2 + violated2 >= 0; 9 violated2 <= 8;
            m.opb | +1 x1 = 1 ;/+1 x1/<= -1 ;                  | x1 = 1; x1 <= -1;
            """)
    void readsFormulas(String file, String text, String model) throws InputException {
        assertThat(Texts.describe(Texts.read(file, text))).contains(model);
    }

    @Test
    void missingRowsEarnAWarning() throws InputException {
        List<String> warnings = new ArrayList<>();
        Texts.read("m.opb", "* #variable= 1 #constraint= 2\n+1 x1 >= 1;".getBytes(UTF_8), warnings);

        assertThat(warnings).singleElement().asString().endsWith("announces 2 constraints, but there are 1");
    }

    @Test
    void productIsTrueExactlyWhenAllItsFactorsAre() throws InputException {
        Model model = Texts.read("m.opb", "min: -3 x1 ~x2 -1 ~x2 x1 +5 x1 x3 +1 x1 -1 x2 -2 x3 ;");

        assertThat(model.variables()).hasSize(5);
        assertThat(Solver.standard().solveBest(model, 8).solutions())
                .extracting(solution -> Math.round(solution.objective()))
                .containsExactly(-3L, -3L, -2L, -1L, 0L, 0L, 0L, 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.cnf | p wcnf 1 1/1 1 0            | :1: expected the header
            m.cnf | p cnf 1 1/2 0               | :2: literal 2 is beyond
            m.cnf | p cnf 1 2/1 0               | :2: expected a literal or 0, but the file ends
            m.cnf | p cnf 1 1/1 0/-1 0          | :3: expected no more than the header's 1 clauses
            m.opb | * nothing                   | :1: the file is empty
            m.opb | +1.5 x1 >= 1 ;              | :1: expected an integer coefficient, but found '+1.5'
            m.opb | +1 y >= 1 ;                 | :1: expected a literal
            m.opb | +1 x1 >= 1                  | :1: expected ';'
            m.opb | min: 9007199254740991 x1/-2 x2;      | :2: the coefficients total more than 9007199254740992
            m.opb | -9007199254740991 ~x1 >= 2;          | :1: the row's coefficients and side total more
            m.wbo | soft:;/[9007199254740991] >= 1;/[2]  | :3: the soft constraints' costs total more
            m.wbo | soft:;/[1] -9007199254740990 x1 = 0; | :2: the row's coefficients, side and greatest violation
            m.wbo | soft:;/[-1] +1 x1 >= 1;     | :2: expected a cost of 0 or more
            m.wbo | min: +1 x1;/[1] +1 x1 >= 1; | :2: a soft constraint needs the header
            m.opb | +99999999999999999 x1 >= 1; | :1: the number '+99999999999999999' does not fit
            """)
    void refusesWhatItCannotHonour(String file, String text, String message) {
        assertThatThrownBy(() -> Texts.read(file, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }
}
