package org.cinch.mip.satisfiability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
            m.opb | +1 x1 = 1 ;/+1 x1/<= -1 ;                  | x1 = 1; x1 <= -1;
            """)
    void readsFormulas(String file, String text, String model) throws InputException {
        assertThat(Texts.describe(Texts.read(file, text))).contains(model);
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
            m.opb | +99999999999999999 x1 >= 1; | :1: the number '+99999999999999999' does not fit
            """)
    void refusesWhatItCannotHonour(String file, String text, String message) {
        assertThatThrownBy(() -> Texts.read(file, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }
}
