package org.cinch.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cinch.lp.BasisStatus;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Basis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFilesTest {
    private final Model model = new Model("plan");
    private final Variable x = model.continuous("x", 0, 5);
    private final Variable spaced = model.continuous("x  1", 0, 5);
    private final Variable free = model.continuous("free", -1e20, 1e20);
    private final LinearConstraint cap = model.add("cap", term(1, x).atMost(4));
    private final LinearConstraint band = model.add("the band", term(1, spaced).between(1, 2));

    @TempDir
    Path folder;

    @Test
    void whatIsWrittenIsInTheFixedColumnsAndReadsBack() throws IOException {
        Basis basis = new Basis(
                Map.of(x, BasisStatus.AT_UPPER, spaced, BasisStatus.BASIC, free, BasisStatus.FREE),
                Map.of(cap, BasisStatus.BASIC, band, BasisStatus.AT_UPPER));
        StringWriter text = new StringWriter();
        BasisFiles.write(text, model, basis);

        assertThat(text).hasToString("NAME          plan\n UL x\n XU x  1      the band\nENDATA\n");
        assertThat(read(text.toString())).isEqualTo(basis);
    }

    @Test
    void otherSolversDialectsAreRead() throws IOException {
        Basis basis = read("* note\r\nNAME plan VALUES\r\n\txl\tfree\tcap 4.\r\n UL x _dummy_ 5.\r\n LL x 1\r\nENDATA");

        assertThat(basis.variables())
                .isEqualTo(Map.of(x, BasisStatus.AT_UPPER, spaced, BasisStatus.AT_LOWER, free, BasisStatus.BASIC));
        assertThat(basis.rows()).isEqualTo(Map.of(cap, BasisStatus.AT_UPPER, band, BasisStatus.BASIC));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "XU y cap;ENDATA | :1: the model has no variable 'y'",
                "NAME;XU x cup 3;ENDATA | :2: the model has no row 'cup'",
                "XU x;ENDATA | :1: expected a variable and a row",
                "UL;ENDATA | :1: expected a variable after UL",
                "UL x;XL x cap;ENDATA | :2: variable 'x' is listed twice",
                "XL free cap;XL x cap;ENDATA | :2: row 'cap' is listed twice",
                "HiGHS v1 | :1: expected NAME, XL",
                "NAME;UL x | :2: the file ends before ENDATA"
            })
    void aMistakeIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNameThatTwoRowsShareIsRefused() {
        model.add("cap", term(1, free).atMost(1));
        Basis basis = new Basis(Map.of(x, BasisStatus.BASIC), Map.of(cap, BasisStatus.AT_UPPER));

        assertThatThrownBy(() -> read("XU x cap\nENDATA")).hasMessageContaining("'cap' more than once");
        assertThatIllegalArgumentException().isThrownBy(() -> BasisFiles.write(new StringWriter(), model, basis));
    }

    private Basis read(String text) throws IOException {
        return BasisFiles.read(Files.writeString(folder.resolve("plan.bas"), text), model);
    }
}
