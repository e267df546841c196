package org.cinch.mip.mps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.mip.Texts;
import org.cinch.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReaderTest {
    private static final String PLAIN = "MINIMIZE -5 x - 4 y; 6 x + 4 y <= 25; x integer 0..10; y integer 0..2";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.mps",
                "UPPER-NAME.MPS",
                "comments-blank-lines.mps",
                "fortran-exponent.mps",
                "lower-case.mps",
                "no-set-names.mps",
                "second-free-row.mps",
                "tabs-crlf-bom.mps",
                "utf16.mps"
            })
    void spellingsOfOneModelAgree(String file) throws InputException {
        assertThat(sample(file)).isEqualTo(PLAIN);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            objsense-same-line.mps      | MAXIMIZE 5 x + 4 y;
            objsense-next-line.mps      | MAXIMIZE 5 x + 4 y;
            objective-constant.mps      | MINIMIZE -5 x - 4 y + 7;
            marker-without-bounds.mps   | x integer 0..1; y integer 0..1
            marker-lower-only.mps       | x integer 0..inf; y integer 0..inf
            crossed-bounds.mps          | x integer 3..2
            huge-bound.mps              | x 0..inf
            bound-types.mps             | a -inf..inf; b integer 0..1; c integer 0..3; d integer -2..inf; e 1.5..1.5
            ranges.mps                  | 7 <= a <= 10; 10 <= b <= 14; 5 <= c <= 10; 10 <= d <= 16
            latin1-names.mps            | größe integer 0..10; café integer 0..2
            fixed-names-with-spaces.mps | 6 ITEM A + 4 ITEM B <= 26; ITEM A 0..inf; ITEM B 0..2
            """)
    void followsTheConventions(String file, String part) throws InputException {
        assertThat(sample(file)).contains(part);
    }

    @Test
    void negativeUpperBoundFreesAnUnstatedLowerBound() throws InputException {
        assertThat(edited(" UP bnd y 2", " UP bnd y -2/ LO bnd y -7")).endsWith("y integer -7..-2");
        assertThat(warnings).isEmpty();
        assertThat(sample("negative-upper.mps")).endsWith("x -inf..-3");
        assertThat(warnings).singleElement().asString().startsWith("negative-upper.mps:10: column 'x'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "/ "           | "/"
            "/RHS"         | "/  RHS"
            "NAME demo/"   | ""
            "cap 4"        | "cap 4 $ a comment"
            "cost -5 cap"  | "cost -5/ y cap 0/ x cap"
            "ROWS/ N cost" | "OBJNAME/ cost/ROWS/ N other/ N cost"
            "'"            | ""
            " L cap"       | "LAZYCONS 1/LAZYCONS 3/ L cap"
            " L cap"       | "USERCUTS/ L cap"
            "ENDATA"       | "ENDATA/IMPORTANCES/x 2"
            """)
    void acceptsDialects(String original, String replacement) throws InputException {
        assertThat(edited(original, replacement)).isEqualTo(PLAIN);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cap 25 | cap 25/ other cap 1       | <= 25;     | using the first RHS set
            y 2    | y 2/ UP other y 1         | 0..2       | using the first BOUNDS set
            cap 25 | cap 25/ rhs cap 1         | <= 1;      | taking the later value
            cap 6  | cap 6/ x cap 1            | 7 x + 4 y  | adding up
            y 2    | y 2/ BV bnd z             | z integer 0..1 | 'z' is in no row
            y 2    | y 2/ BV z 1               | z integer 0..1 | 'z' is in no row
            y 2    | y 2/ LI bnd z -3          | z integer -3.. | 'z' is in no row
            NAME   | *SENSE:Maximize/NAME      | MAXIMIZE   | maximising
            """)
    void warnsOfDoubtfulLines(String original, String replacement, String part, String warning) throws InputException {
        assertThat(edited(original, replacement)).contains(part);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOS/ S2 SOS s 1/ s y 1/ x:2/ENDATA     | Sos[type=2, variables=[y, x]]
            FR bnd S1/SOS/ S2 s/ S1 1/ S1 t/ x 1/ENDATA | variables=[S1]]; Sos[type=1, variables=[x]]
            GENCONS/ AND g/    x/    y/ENDATA      | And[result=x, operands=[y]]; x integer 0..1
            BV bnd y/INDICATORS/ IF cap y 0/ENDATA | binary=y, value=false, implied=6 x + 4 y <= 25
            LO bnd x 3/ SC bnd x 1e30/ENDATA       | variable=x, lower=3, upper=inf]; x integer 0..inf
            """)
    void readsSetsIndicatorsAndSemiContinuousBounds(String ending, String model) throws InputException {
        String text = new String(Samples.bytes("plain.mps"), UTF_8).replace("ENDATA", ending);
        assertThat(Texts.describe(Texts.read("m.mps", text))).contains(model);
    }

    @ParameterizedTest
    @CsvSource({"packed.mps.bz2", "packed.mps.xz"})
    void readsWhatOtherProgramsCompressed(String file) throws InputException {
        assertThat(Texts.describe(Texts.read(file, Samples.bytes(file))))
                .isEqualTo(Texts.describe(Texts.read("plain.mps", Samples.bytes("plain.mps"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            broken-unknown-row.mps   | :8: row 'kap' is not declared
            broken-decimal-comma.mps | :11: '25,5' is not a number
            broken-nan.mps           | :7: 'NaN' is not a number
            broken-truncated.mps     | :9: the file ends before ENDATA
            broken-truncated.mps.gz  | : the archive is truncated
            broken-empty.mps         | : the file is empty
            """)
    void refusesBrokenFiles(String file, String message) {
        assertThatThrownBy(() -> sample(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENDATA   | ENDATA/NAME demo/QMATRIX     | :17: section QMATRIX comes after ENDATA
            ENDATA   | SOS/ x 1/ENDATA              | :16: expected a set's type
            ENDATA   | INDICATORS/ IF cap x 1/ENDATA | :16: variable 'x' switches a constraint
            BOUNDS   | ENDATA/BOUNDS                | :13: section BOUNDS comes after ENDATA
            BOUNDS   | BONUDS                       | :12: unknown section or value 'BONUDS'
            BOUNDS   | RHS                          | :12: a second RHS section
            ROWS     | OBJSENSE UP/ROWS             | :2: expected MIN or MAX, but found 'UP'
            ROWS     | OBJNAME cap/ROWS             | 'cap', which is not a row of type N
            /RHS     | / x\u200B cap 1/RHS          | :10: the variables 'x' and 'x\\x{200b}' differ only
            cap 6    | cap\u2009 6                  | :7: row 'cap\\x{2009}' is not declared
            ROWS     | / OBJSENSE MAX/ROWS          | :3: expected an MPS section such as NAME or ROWS, not indented
            L cap    | L cost                       | :4: row 'cost' is declared twice
            L cap    | X cap                        | :4: unknown row type 'X'
            cap 6    | cap 1e30                     | :7: the coefficient '1e30' is infinite
            cap 6    | cap                          | :7: expected a column and
            cap 25   | cap -inf                     | :11: row 'cap' can't have the infinite side
            N cost   | N cost 2 1 0 0               | :3: multiple objectives are not supported
            ENDATA   | INDICATORS/ IFF cap x 1      | :16: indicators of type IFF are not supported
            ENDATA   | GENCONS/ MAX g/  x/  y       | :16: general constraint 'MAX g' is not supported
            ENDATA   | GENCONS/ OR g/  x/ENDATA     | :16: general constraint 'g' needs a result and an operand
            ENDATA   | SCENARIOS                    | :15: section SCENARIOS is not supported
            bnd y 2  | bnd y -1e30                  | :14: column 'y' can't have the infinite UP bound
            """)
    void refusesWhatItCannotHonour(String original, String replacement, String message) {
        assertThatThrownBy(() -> edited(original, replacement))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void partOfANameWithBlanksIsNoNewColumn() throws InputException {
        String text = "ROWS/ N  COST/COLUMNS/    ITEM 2    COST      1/BOUNDS/ FR BND       ITEM 2/ENDATA";

        assertThat(Texts.describe(Texts.read("m.mps", text))).isEqualTo("MINIMIZE ITEM 2; ITEM 2 -inf..inf");
    }

    @Test
    void namesThatOnlyLookTheSameEarnAWarning() throws InputException {
        edited("NAME demo", "NAME d\u00e9mo");
        assertThat(warnings).isEmpty();

        edited("/RHS", "/ \u00e9 cap 1/ e\u0301 cap 1/RHS");
        assertThat(warnings).singleElement().asString().contains("two variables look like");
    }

    @Test
    void rowsWithOneHashStayApart() throws InputException {
        String first = "rd0ab0a1fc5";
        String second = "r2871ce3990";
        String rows = "ROWS/ L " + first + "/ G " + second;
        String columns = "/COLUMNS/ x " + second + " 2 " + first + " 3/ENDATA";
        assertThat(hash(first)).isEqualTo(hash(second));

        assertThat(Texts.describe(Texts.read("m.mps", rows + columns))).contains("3 x <= 0; 2 x >= 0");
        assertThatThrownBy(() -> Texts.read("m.mps", rows + "/ E " + second + columns))
                .hasMessageEndingWith("is declared twice");
        assertThatThrownBy(() -> Texts.read("m.mps", "ROWS/ L " + first + columns))
                .hasMessageEndingWith("'" + second + "' is not declared in ROWS");
    }

    private static String hash(String name) throws InputException {
        record Hasher(List<String> extensions) implements ModelReader {
            @Override
            public Model read(TextSource source) throws InputException {
                source.nextLine();
                return new Model(Integer.toString(source.hash(0, source.length())));
            }
        }
        return ModelFiles.read(name, new ByteArrayInputStream(name.getBytes(UTF_8)), new Hasher(List.of()), none -> {})
                .name();
    }

    private String sample(String file) throws InputException {
        return Texts.describe(Texts.read(file, Samples.bytes(file), warnings));
    }

    /** The plain sample with a replacement, in which a slash stands for a line end. */
    private String edited(String original, String replacement) throws InputException {
        String plain = new String(Samples.bytes("plain.mps"), UTF_8).replace('\n', '/');
        assertThat(plain).contains(original);
        byte[] bytes = plain.replace(original, replacement).replace('/', '\n').getBytes(UTF_8);
        return Texts.describe(Texts.read("edited.mps", bytes, warnings));
    }
}
