package org.cinch.mip.cplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cinch.format.InputException;
import org.cinch.mip.Texts;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In the layout of each writer, and in every place, a variable's name makes no difference. */
class KeywordNamesTest {
    private static final List<String> NAMES = Stream.concat(
                    Keyword.ALL.stream().flatMap(keyword -> keyword.spellings().stream()),
                    Stream.of("free", "inf", "infinity", "e1", "E", "S1", "subject", "to", "BIN", "Gen", "End", "St"))
            .filter(name -> !name.contains(" ") && !name.contains("-"))
            .toList();

    private static final List<String> BOUNDS =
            List.of("@ free", "@ >= 2", "@ <= 5", "@ = 1", "1 <= @", "-inf <= @ <= 3");

    static Stream<Named<String>> layouts() {
        return Stream.of(
                Named.of(
                        "JuMP",
                        "minimize/obj: 1 @ + 2 x/subject to/@: 1 @ >= -3/r: -inf <= 1 @ + 1 y <= 4/"
                                + "i: @ = 1 -> 1 x <= 0/Bounds/x free/#/y >= 0/General/@/x/Binary/y/@/End"),
                Named.of(
                        "JuMP with sets",
                        "maximize/obj: 1 x/subject to/Bounds/x >= 1/@ free/General/x/Binary/@/Semicontinuous/x/@/"
                                + "SOS/@: S2:: @:1.0 x:2.0/End"),
                Named.of(
                        "PuLP",
                        "\\* m *\\/Minimize/OBJ: @ + x/Subject To/_C1: @ >= 1/_C2: - @ + y/ <= 3/_C3: x/ + @ = 2/"
                                + "Bounds/ #/Generals/@/x/Binaries/y/SOS/S1:: / @: 1/ x: 2/End"),
                Named.of(
                        "Pyomo",
                        "min /@:/+1 @/+2 x//s.t.//c_l_c_:/-1 @/+1 y/>= 1//bounds/   #/   0 <= y <= 1/"
                                + "general/  @/  x/binary/  y/SOS//s: S1::/  @:1/  x:2//end"),
                Named.of(
                        "Gurobi",
                        "\\ LP format - for model browsing./Minimize/  @/Subject To/ @: @ + x/   - y >= 1/ R1: @ <= 9/"
                                + "Bounds/ #/Binaries/ y/Generals/ @ x/SOS/ s0: S1 :: @:1 x:2/End"),
                Named.of(
                        "Gurobi without its comment",
                        "Maximize/  @ + 2 x/Subject To/ R0: x - @ <= 9/Bounds/ #/Generals/ @/ x @/End"),
                Named.of(
                        "CPLEX",
                        "Minimize/ obj1: @ - x/Subject To/ c1: @/      + y >= 1/ @ + x <= 7/Bounds/      #/"
                                + "Binaries/ y /Generals/ @  x /End"),
                Named.of(
                        "HiGHS",
                        "\\ File written by HiGHS .lp file handler/min/ obj: +1 x +2/ @/st/ r0: +1/ @ -1 x <= +4/"
                                + "bounds/ #/bin/gen/ @/ x/semi/end"),
                Named.of(
                        "HiGHS with an unused variable",
                        "\\ File written by HiGHS .lp file handler/min/ obj: +1 x/st/bounds/bin/ @/gen/ x/semi/end"),
                Named.of(
                        "Cinch",
                        "\\ m/Minimize/ obj: + @ + 0 x/Subject To/ c:/ @ = 1 -> + x >= 1/Bounds/ #/Binaries/ @/End"),
                Named.of("by hand", "Minimize/ obj: @ + x/Subject To/ c: @ >= 1/Bounds/#/General/@/x/End"),
                Named.of("HiGHS without its comment", "min/ obj: +1 x +2 @/st/bounds/ #/bin/gen/ x/semi/end"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aVariableMayBeCalledLikeAKeyword(String layout) throws InputException {
        for (String bound : BOUNDS) {
            String template = layout.replace("#", bound);
            String plain = Texts.describe(Texts.read("m.lp", template.replace("@", "plain")));
            for (String name : NAMES) {
                String text = template.replace("@", name);
                assertThat(Texts.describe(Texts.read("m.lp", text))).as(text).isEqualTo(plain.replace("plain", name));
            }
        }
    }
}
