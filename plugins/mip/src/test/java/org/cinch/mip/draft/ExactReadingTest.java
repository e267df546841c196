package org.cinch.mip.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.mip.cplex.LpReader;
import org.cinch.mip.mps.MpsReader;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactReadingTest {
    private static final String LONG = "0.1234567890123456789012345";

    @Test
    void mpsNumbersAreWhatTheySpell() throws InputException {
        Model model = read(new MpsReader()::readExactly, """
                NAME|OBJSENSE| MAX|ROWS| N cost| G a| E b|COLUMNS| x cost 0.1 a 0.1| y a LONG b 1D-30| x a 0.2 cost 0.2
                RHS| r a 0.1 b 0.3| r cost LONG|RANGES| r a 0.2 b -0.1
                BOUNDS| UP b x 9007199254740993| LO b y -LONG| UP b y 1e30|ENDATA""");
        assertThat(spelled(model.objective())).isEqualTo(spelled("0.3 -" + LONG));
        assertThat(spelled(model, 0)).isEqualTo(spelled("0.3 " + LONG + " 0 0.1 0.3"));
        assertThat(spelled(model, 1)).isEqualTo(spelled("1e-30 0 0.2 0.3"));
        assertThat(model.variables().get(0).exactUpper()).hasToString("9007199254740993");
        assertThat(model.variables().get(1).exactLower()).isEqualTo(Rational.parse("-" + LONG));
        assertThat(model.variables().get(1).exactUpper()).isEqualTo(Rational.POSITIVE_INFINITY);
        assertThat(model.isRounded()).isFalse();
    }

    @Test
    void lpNumbersAreWhatTheySpell() throws InputException {
        Model model = read(new LpReader()::readExactly, """
                max| - LONG x + 0.1 + 0.2|st| a: -0.3 <= 0.1 x + 0.2 x - 0.3 x - y + 0.1 <= 0.3
                 b: 0.7 >= x + 0.1 + 0.1 >= - LONG|bounds| x <= 1.00000000000000000001| y <= 0.99999999999999999999
                binary| x y|end""");
        assertThat(spelled(model.objective())).isEqualTo(spelled("-" + LONG + " 0.3"));
        assertThat(spelled(model, 0)).isEqualTo(spelled("-1 0 -0.4 0.2"));
        assertThat(spelled(model, 1)).isEqualTo(spelled("1 0 -0.3234567890123456789012345 0.5"));
        assertThat(model.variables().get(0).exactUpper()).isEqualTo(Rational.ONE);
        assertThat(model.variables().get(1).exactUpper()).isLessThan(Rational.ONE);
    }

    @ParameterizedTest
    @CsvSource({
        "0.100000000000000000000 x + 0 y + 2 >= 5, false",
        "LONG x >= 1, true",
        "1e-400 x >= 1, true",
        "0.1 x + 0.2 x >= 1, true",
        "x + 0.1 >= 0.3, true"
    })
    void anOrdinaryReadingTellsWhetherItHasRounded(String row, boolean rounded) throws InputException {
        assertThat(read(new LpReader()::read, "min| x|st| " + row + "|end").isRounded())
                .isEqualTo(rounded);
    }

    @Test
    void aNumberBelowAllDoublesIsRefused() {
        assertThatThrownBy(() -> read(new LpReader()::readExactly, "min| 0e999999999 y +| 1e-999999999 x|end"))
                .hasMessageContaining("model:3")
                .hasMessageContaining("too small");
    }

    private static Model read(TextFiles.Parser<Model> reader, String text) throws InputException {
        byte[] bytes = text.replace('|', '\n').replace("LONG", LONG).getBytes(StandardCharsets.UTF_8);
        return TextFiles.read("model", new ByteArrayInputStream(bytes), reader, warning -> {});
    }

    private static List<Rational> spelled(String numbers) {
        return Stream.of(numbers.split(" ")).map(Rational::parse).toList();
    }

    /** The coefficients and the constant. */
    private static List<Rational> spelled(LinearExpression expression) {
        List<Rational> numbers = new ArrayList<>();
        IntStream.range(0, expression.size())
                .mapToObj(expression::exactCoefficient)
                .forEach(numbers::add);
        numbers.add(expression.exactConstant());
        return numbers;
    }

    /** Those of a row, and its sides. */
    private static List<Rational> spelled(Model model, int position) {
        LinearConstraint row = (LinearConstraint) model.constraints().get(position);
        List<Rational> numbers = spelled(row.terms());
        numbers.addAll(List.of(row.exactLower(), row.exactUpper()));
        return numbers;
    }
}
