package org.cinch.costnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables of texts, a slash stands for the end of a line. */
class ReadersTest {
    private static final List<String> SPLINTERS = List.of(
            "",
            " ",
            "\n",
            "\r",
            "-",
            "-1",
            " 0 ",
            "h",
            "c",
            "#",
            "p wcnf ",
            ".5",
            "99999999999",
            "18446744073709551615",
            " salldiff ");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f.wcnf | c note/h 1 2 0/3 -1 0/c more/5 -2 0                                     | 3
            f.wcnf | p wcnf 2 3 9/9 1 2 0/3 -1 0/5 -2 0                                      | 3
            f.wcnf | P WCNF 2 3/2 1/2 0 +3 -1 0/5 -2 0                                       | 2
            f.wcnf | h 1000000000 7 0/3 -1000000000 0/5 -7 -7 0/8 7 -7 0/0 7 0/4 0           | 7
            f.wcnf | c nothing                                                               | 0
            f.wcnf | h 1 0/h -1 0                                                            | Infinity
            f.wcnf | h 0                                                                     | Infinity
            f.wcnf | p wcnf 1 2 9007199254740993/9007199254740992 1 0/9007199254740993 -1 0  | 9007199254740992
            n.wcsp | # note/n 3 2 4 9/2 2 2/-2 0 1 5 1/0 1 1/2 1 2 5 -1/0 2 0/1 2 0 1/1 1    | 8
            n.wcsp | n 2 2 2 7/2 2/1 0 3 0/1 1 4 0                                           | Infinity
            n.wcsp | n 0 0 1 7/0 7 0                                                         | Infinity
            n.wcsp | n 0 0 0 0                                                               | Infinity
            """)
    void bothBoundAndSolveUnderstand(String file, String lines, double cost) throws InputException {
        String text = lines.replace('/', '\n');
        assertThat(Texts.bound(file, text)).isEqualTo(cost);
        assertThat(Texts.optimum(Texts.SOLVER, Texts.model(file, text))).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f.wcnf | p cnf 1 1/1 0                          | 1 | the header 'p wcnf
            f.wcnf | p wcnf 1 1 5 5/1 1 0                   | 1 | the end of the header
            f.wcnf | p wcnf 1 2 5/1 1 0                     | 2 | may be truncated
            f.wcnf | p wcnf 1 1 5/1 1 0/1 1 0               | 3 | no more than the header's 1 clauses
            f.wcnf | p wcnf 1 1 5/1 2 0                     | 2 | from -1 to 1, but found '2'
            f.wcnf | 1 1 0/2 1                              | 2 | may be truncated
            f.wcnf | 1.5 1 0                                | 1 | a whole weight
            f.wcnf | -2 1 0                                 | 1 | a whole weight
            f.wcnf | 18446744073709551616 1 0               | 1 | does not fit in 64 bits
            f.wcnf | 1 1000000001 0                         | 1 | to 1000000000
            f.wcnf | 9007199254740992 1 0/h 1 0/1 -1 0      | 1 | over 1e9 times the smallest
            f.wcnf | 1 1 0/18446744073709551615 -1 0        | 2 | over 1e9 times the smallest
            f.wcnf | 1 1 0/4611686018427387904 -1 0/2 1 0   | 2 | 'cinch bound' takes such costs
            n.wcsp | n 2 2 1 9/2 2/2 0 1 -1 salldiff var 1  | 3 | global cost function 'salldiff'
            n.wcsp | n 2 2 1 9/2 2/2 0 1 -1 >= 0 1          | 3 | global cost function '>='
            n.wcsp | n 1 2 0 9/-5                           | 2 | interval variables
            n.wcsp | n 1 2 0 9/1000001                      | 2 | from 1 to 1000000
            n.wcsp | n 2 2 1 9/2 2/2 0 0 0 0                | 3 | twice in one scope
            n.wcsp | n 2 2 1 9/2 2/2 0 1 0 1/0 2 1          | 4 | a value from 0 to 1
            n.wcsp | n 1 2 1 9/2/1 0 0 2/1 1/1 2            | 5 | listed twice
            n.wcsp | n 1 2 1 9/2/1 0 0 -1                   | 3 | a number of tuples from 0
            n.wcsp | n 2 3 2 9/2 3/-1 0 0 0/1 1 0 -1        | 4 | other domain sizes
            n.wcsp | n 1 2 1 9/2/1 0 0 999999/0 1           | 4 | may be truncated
            n.wcsp | n 1 2 0 9/2/1 0 0 0                    | 3 | no more than the header's 0 cost functions
            """)
    void refusalNamesLineAndCause(String file, String lines, int line, String cause) {
        assertThatThrownBy(() -> Texts.model(file, lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void domainsCannotClaimMemoryWithoutLimit() {
        assertThatThrownBy(() -> Texts.model("n.wcsp", "n 101 1000000 0 9\n" + "1000000 ".repeat(101)))
                .hasMessageContaining("more than 100000000 values");
    }

    @Test
    void solveIsWarnedOfLargeCosts() throws InputException {
        List<Diagnostic> warnings = new ArrayList<>();
        Texts.model("f.wcsp", "f 1 2 1 9000000000000000000\n2\n1 0 4611686018427387905 0\n", warnings::add);
        assertThat(warnings).singleElement().asString().contains("relative 1e-9");
    }

    @Property(tries = 1500, seed = "1")
    void mutatedFileGivesABoundOrACleanError(@ForAll Random random) {
        check("m.wcnf", "c note\np wcnf 3 4 20\n20 1 -3 0\n4 2 3\n-1 0\n7 3 0\n2 -1 0\n", random);
        check("m.wcnf", "h 1 2 0\n4 -1 0\n5 -2 3 0\n6 -3 0\n", random);
        check("m.wcsp", "m 3 3 4 20\n2 3 3\n-2 0 1 1 2\n0 0 20\n1 2 0\n2 0 2 1 -1\n1 2 3 1\n0 1\n0 4 0\n", random);
    }

    private static void check(String file, String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(4));
            String[] choices = {
                String.valueOf((char) random.nextInt(256)),
                String.valueOf(random.nextInt(10)),
                SPLINTERS.get(random.nextInt(SPLINTERS.size()))
            };
            text.replace(start, end, choices[random.nextInt(choices.length)]);
        }
        try {
            assertThat(Texts.bound(file, text.toString())).isNotNegative();
            assertThat(Texts.model(file, text.toString()).objective().constant())
                    .isFinite();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith(file + ":").doesNotContain("\n", "Exception", "null");
        }
    }
}
