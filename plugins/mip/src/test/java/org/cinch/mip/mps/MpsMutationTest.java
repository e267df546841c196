package org.cinch.mip.mps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.format.InputException;

class MpsMutationTest {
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
    private static final List<String> SPLINTERS = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            "*",
            " $",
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
        byte[] original = Samples.bytes(FILES.get(random.nextInt(FILES.size())));
        StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            mutate(text, random);
        }
        try {
            String model =
                    Samples.describe(Samples.read("m.mps", text.toString().getBytes(ISO_8859_1), new ArrayList<>()));
            assertThat(model).doesNotContain("<= NaN", "NaN <= -", "..NaN", "NaN..");
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith("m.mps:").doesNotContain("\n", "Exception", "null");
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
