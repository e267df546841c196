package org.cinch.mip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.format.InputException;
import org.cinch.mip.mps.Samples;

class ReaderMutationTest {
    private static final List<String> FILES = List.of(
            "plain.mps",
            "ranges.mps",
            "bound-types.mps",
            "fixed-names-with-spaces.mps",
            "objsense-next-line.mps",
            "objective-constant.mps",
            "latin1-names.mps",
            "utf16.mps",
            "broken-truncated.mps.gz");
    private static final String LP = """
            Maximize
             obj: 5 x + 4.5e0 y - z + 7 \\ note
            Subject To
             cap: 6x+4y=<25
             -inf <= x - y <= 3
             link: b = 1 -> x + 2 <= 7
            Bounds
             1 <= y <= 2
             z free
            Binaries
             b
            Semi
             y
            SOS
             one: S2:: x:1 y:2
            End
            """;
    private static final String MPS_ENDING =
            " BV bnd y\n SC bnd x 3\nSOS\n S2 s\n x 1\n y:2\nINDICATORS\n IF cap y 1\n";
    private static final List<String> SPLINTERS = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            "*",
            " $",
            ":",
            ";",
            "~",
            " >= ",
            "99999999999",
            "-",
            ".",
            "e400",
            " inf",
            " -1e30",
            " NaN",
            "\nRANGES\n",
            "\nOBJNAME ",
            " 'MARKER' ",
            "\nENDATA\n",
            " a b c d e f g h i j k l m n o p q ");

    @Property(tries = 3000, seed = "1")
    void mutatedFileGivesAModelOrACleanError(@ForAll Random random) {
        check("m.mps", new String(Samples.bytes(FILES.get(random.nextInt(FILES.size()))), ISO_8859_1), random);
    }

    @Property(tries = 3000, seed = "2")
    void soDoTheOtherSectionsAndFormats(@ForAll Random random) {
        String plain = new String(Samples.bytes("plain.mps"), ISO_8859_1);
        check("m.mps", plain.replace("ENDATA", MPS_ENDING + "ENDATA"), random);
        check("m.lp", LP, random);
        check("m.cnf", "c note\np cnf 3 2\n1 -3 0\n2 3\n-1 0\n%\n0\n", random);
        check("m.opb", "* note\nmin: +1 x1 -2 x2 ~x3 ;\n+3 x1 +1 ~x2 >= 2;\n1 x3 = 1 ;\n", random);
    }

    private static void check(String file, String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            mutate(text, random);
        }
        try {
            String model = Texts.describe(Texts.read(file, text.toString().getBytes(ISO_8859_1)));
            assertThat(model).doesNotContain("<= NaN", "NaN <= -", "..NaN", "NaN..");
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith(file + ":").doesNotContain("\n", "Exception", "null");
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(12));
        switch (random.nextInt(4)) {
            case 0 -> text.insert(start, (char) random.nextInt(256));
            case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
            case 2 -> text.insert(start, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            default -> text.replace(start, end, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
        }
    }
}
