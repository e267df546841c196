package org.cinch.mip.cplex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.InputException;
import org.cinch.mip.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReaderTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max/5x+4y+7/st/6x/+4y=<25/end                  | MAXIMIZE 5 x + 4 y + 7; 6 x + 4 y <= 25;
            MINIMISE o: 2 x + 3 * x - - y \\ z/END          | MINIMIZE 5 x + y; x
            min 2e1x + 2e + 3d2/end                        | 20 x + 2 e + 3 d2;
            min/such  that/1: x + 2 > 5 2: x == 4/end      | x >= 3; x = 4;
            min/st/-2 <= x - y <= 3/5 >= x/end             | -2 <= x - y <= 3; x <= 5;
            min/st/-inf <= x <= 3/end                      | ; x <= 3;
            min/st/0 >= -3/x + y >= 1/end                  | 0 >= -3; x + y >= 1;
            min/st/lazy constraints/x[1,2] <-5/end         | x[1,2] <= -5;
            min x + y + z/bounds/x free/3 >= y/z = 2/end   | x -inf..inf; y 0..3; z 2..2
            min a\u3000b + ab/end              | a\u3000b + ab;
            min x/bounds/x <= -1/end                       | x 0..-1
            min x/bounds/-inf <= x <= -1/end               | x -inf..-1
            bounds/x <= 1/end                              | MINIMIZE 0; x 0..1
            min a[x-y]-a[-1]+b(1+2,k=v)-c{1:2}/end         | a[x-y] - a[-1] + b(1+2,k=v) - c{1:2};
            min a[New York - Rome] + b[1]-b[2]/end         | ; a[New York - Rome] 0..inf; b[1] 0..inf; b[2] 0..inf
            min x/st/to-do: x >= 1/c[a:b]: x <= 2/end      | x >= 1; x <= 2;
            min x/st/Lazy Constraints 2/ x >= 1/end        | ; x >= 1;
            min x/st/User Cuts/ c: x >= 1/end              | ; x >= 1;
            min 2 nan/st/nan >= 1/bounds/nan <= 4/end      | 2 nan; nan >= 1; nan 0..4
            min r/General Constraints/g: r = OR ( a , b )/end | Or[result=r, operands=[a, b]]; r integer 0..1
            min x + y/bounds/y >= 1/gen/x/bin/y/end        | x integer 0..inf; y integer 1..1
            min bin + st/st/st: bin >= 1/gen/ bin/ st/end  | bin integer 0..inf; st integer 0..inf
            min x/bounds/2 <= x <= 5/semi/x/end            | lower=2, upper=5]; x 0..5
            min x + y/sos/s1: S2:: x:2 y:1/S1::/x: 1/end   | type=2, variables=[y, x]]; Sos[type=1, variables=[x]]
            min/st/b = 0 -> x <= 7/binary/b/end            | binary=b, value=false, implied=x <= 7
            """)
    void readsTheDialects(String text, String model) throws InputException {
        assertThat(Texts.describe(Texts.read("m.lp", text))).contains(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min x/st/c: x 25/end               | :3: expected <=, >= or =, but found '25'
            min x/st/c: x + y/d: x >= 1/end    | :3: expected <=, >= or =, but found 'd: x >= 1'
            min x/st/x >= 25,5/end             | :3: '25,5' is not a number
            min x + NaN/end                    | :1: 'NaN' is not a number
            min 1e30 x/end                     | :1: the coefficient '1e30' is infinite
            min x/st/x >= 2 y/+ z >= 1/end     | :3: expected the row to end
            min x/st/x >= inf/end              | :3: no number can meet
            min x * y/end                      | :1: expected a linear term (quadratic
            min −x/end                         | :1: '−x' has a typographic dash
            min x/st/x\u2009 >= 1/end          | :3: the variables 'x' and 'x\\x{2009}' differ only in invisible
            min a\u200Bb/st/ab >= 1/end        | :1: the variables 'a\\x{200b}b' and 'ab' differ only in invisible
            min x +\u30005/end                 | :1: '\\x{3000}5' begins with an invisible character
            x + y/st/x >= 1/end                | :1: expected Minimize, Maximize or Subject To
            st/x >= 1/max x/end                | :3: section 'max' is out of place
            min inf x/end                      | :1: the coefficient 'inf' is infinite
            min x/gen/ x/Scenario a/end        | :4: section 'Scenario' is not supported
            min x/gencons/x = ABS ( y )/end    | :3: general constraint 'ABS' is not supported
            min x/st/b = 1 <-> x <= 1/end      | :3: indicator constraints with '<->'
            min x/bounds/st/end                | :3: section 'st' is out of place
            min x + bin/general/bin/x/end      | :3: 'bin' may be a section or a variable
            min x/st/x >= 1                    | :3: expected End, but the file ends
            min x/end/x >= 1                   | :3: expected nothing after End
            min x/st/b = 1 -> x <= 1/end       | :3: variable 'b' switches a constraint
            min x/st/b >= 1 -> x <= 1/end      | :3: the condition before
            min x/sos/S1:: x:1 x:2/end         | :3: set 'sos0' lists 'x' twice
            min x + y/sos/S2:: x:1 y:1/end     | :3: set 'sos0' has two members of weight 1
            """)
    void refusesWhatItCannotHonour(String text, String message) {
        assertThatThrownBy(() -> Texts.read("m.lp", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.lp" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            min x/sos/S1:: x:1 y:2/end              | variables=[x, y]    | :3: variable 'y' is in no row
            min a-b + c-d/end                       | a - b + c - d;      | :1: 'a-b' and its like are read as diff
            min 2 (x + y/end                        | 2 (x + y;           | :1: '(x' is read as a variable; paren
            min x + inf/end                         | x + inf;            | :1: 'inf' is read as a variable
            min x + bin/General/bin/x/End           | bin integer 0..inf  | :3: 'bin' is read as a variable
            min/ x + gen/bin/gen/ x/end             | gen 0..inf          | :4: 'gen' is read as a section
            min x/Binary/gen/x/End                  | x integer 0..inf    | :3: 'gen' is read as a section
            """)
    void warnsOfDoubtfulWords(String text, String model, String warning) throws InputException {
        assertThat(read(text)).contains(model);
        assertThat(warnings).singleElement().asString().startsWith("m.lp" + warning);
    }

    @Test
    void namesEndAtBlanksInAFileThatGurobiHasSigned() throws InputException {
        String rows = "/Subject To/ first row: a-b + 1_x >= 1e+01/Generals/ a-b/End";

        assertThat(read("\\ LP format - for model browsing./Minimize/  2 a-b" + rows))
                .isEqualTo("MINIMIZE 2 a-b; a-b + 1_x >= 10; a-b integer 0..inf; 1_x 0..inf");
        assertThat(warnings).singleElement().asString().startsWith("m.lp:3: 'a-b' and its like are read as names");
    }

    @Test
    void refusesAnEndlessName() {
        assertThatThrownBy(() -> Texts.read("m.lp", "min " + "x".repeat(5000) + "/end"))
                .hasMessageEndingWith("...' is longer than 4096 bytes");
    }

    private String read(String text) throws InputException {
        return Texts.describe(Texts.read("m.lp", text.replace('/', '\n').getBytes(UTF_8), warnings));
    }
}
