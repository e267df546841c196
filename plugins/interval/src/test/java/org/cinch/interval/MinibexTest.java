package org.cinch.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.interval.minibex.MinibexReader;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinibexTest {
    private static final String SAMPLE = """
            // Whole crates in a disc.
            Constants
              radius = 2 * sqrt(2) + 0.1;
              price[2] = (3; 2.e0);
              unit[2] in [1, 1];
            Variables
              integer n[2] in [0, +oo];
              binary extra;
              y[2] in ([-1, 1]; [0, pi / 2]), free;
            Maximize
              price(1) * n(1) + price(2) * n(2) + sin(y(2)) - y(1)^2 /* a
              comment */ - extra;
            Constraints
              n(1)^2 + sqr(n(2)) <= radius^2 * unit(2);
              free = max(n(1), 1, y(1));
              extra + y(1) in [-oo, 3]
            end
            """;

    @Test
    void readsConstantsVectorsAndIntegers() throws InputException {
        Model model = read(SAMPLE);
        assertThat(model.variables())
                .extracting(Variable::name)
                .containsExactly("n(1)", "n(2)", "extra", "y(1)", "y(2)", "free", "objective");
        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isCloseTo(11, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2             | -9
            x^-1 * 6         | 2
            12 / x / 2       | 2
            1 - x - -x * 2   | 4
            2^x              | 8
            pow(x, x - 1)    | 9
            min(x, 2) * x    | 6
            ln(exp(x))       | 3
            tan(x * pi / 12) | 1
            abs(1 - x)       | 2
            """)
    void operatorsMeanWhatTheyShould(String formula, double value) throws InputException {
        Model model = read("variables x in [3, 3]; minimize " + formula + ";");
        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isCloseTo(value, within(2e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            variables x;~minimize y;                    | :2: 'y' is not declared
            variables x~y;                              | :1: expected ';', but found 'y'
            variables x; x;                             | :1: the name 'x' is taken
            variables x[2];~minimize x(3);              | :2: an index of 'x' must be a whole number from 1 to 2
            variables x[2];~minimize x;                 | :2: the vector 'x' needs an index
            variables x[1e9];                           | :1: the size of a vector must be
            variables x[2][2];                          | :1: matrices are not supported
            variables x;~minimize atan(x);              | :2: 'atan' is neither a vector nor one of the functions
            variables x;~minimize x / 0;                | :2: a constant is infinite
            variables x;~minimize x^2^3;                | :2: a power of a power needs parentheses
            variables x;~minimize 2 x;                  | :2: expected ';', but found 'x'
            variables x;~minimize 1,5 * x;              | :2: expected ';', but found ','
            variables x;~constraints~x <= 1;            | :3: expected 'end', but the file ends
            variables x;~constraints~for i=1:2;         | :3: 'for' is not supported
            variables x; /*~minimize x;                 | :1: this comment is never closed
            variables x;~minimize x − 1;                | :2: unexpected character
            constants c in [1, 2];                      | :1: the constant 'c' must be one number
            constants c[3] = (1; 2);                    | :1: 'c' has 3 entries, but 2 are given
            variables x; y in [0, x];                   | :1: expected a constant
            """)
    void errorsNameTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nestingIsLimitedButLengthIsNot() throws InputException {
        for (String deep : List.of("(".repeat(100_000), "sin(".repeat(100_000), "x * (x + 1) * ".repeat(100_000))) {
            assertThatThrownBy(() -> read("variables x; minimize " + deep))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("nested more than");
        }
        assertThat(read("variables x; minimize " + "-".repeat(100_000) + "x^2 + ".repeat(10_000) + "1;")
                        .constraints())
                .hasSize(1);
        assertThat(read("variables x; minimize " + "x * ".repeat(999) + "x;").constraints())
                .hasSize(1);
    }

    @Test
    void aMutatedFileIsReadOrRefusedByLine() {
        Random random = new Random(5);
        String alphabet = "()[];,=<>+-*/^.0123456789eox \n\0é";
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(SAMPLE.length() - 12);
                switch (random.nextInt(4)) {
                    case 0 -> text.delete(at, at + 1 + random.nextInt(8));
                    case 1 -> text.insert(at, SAMPLE, from, from + random.nextInt(12));
                    case 2 -> text.setLength(at + 20 < text.length() && at > 40 ? at : text.length());
                    default -> text.setCharAt(at, alphabet.charAt(random.nextInt(alphabet.length())));
                }
            }
            try {
                assertThat(new ConstraintNetwork(Problem.of(read(text.toString())), Tolerances.DEFAULT).nodeCount())
                        .isPositive();
            } catch (InputException error) {
                assertThat(error).hasMessageMatching("(?s)test.bch(:\\d+)?: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(1500, 2950);
    }

    private static Model read(String text) throws InputException {
        return ModelFiles.read(
                "test.bch",
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                new MinibexReader(),
                warning -> {});
    }
}
