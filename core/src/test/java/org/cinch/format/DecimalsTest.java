package org.cinch.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @Test
    void roundsExactlyAsTheJdkDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++) {
            StringBuilder text = new StringBuilder(Long.toString(random.nextLong() >>> (1 + random.nextInt(63))));
            text.insert(random.nextInt(text.length() + 1), '.');
            text.insert(0, random.nextBoolean() ? "-" : "");
            text.append(random.nextBoolean() ? "e" + (random.nextInt(80) - 40) : "");
            assertThat(parse(text.toString())).as("%s", text).isEqualTo(Double.parseDouble(text.toString()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.5D1, 25",
        "+.5, 0.5",
        "1.d+30, 1e30",
        "9007199254740993, 9007199254740992",
        "-Inf, -Infinity",
        "INFINITY, Infinity",
        "1e99999999999, Infinity",
        "1e-99999999999, 0"
    })
    void readsUnusualSpellings(String text, double value) {
        assertThat(parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "--1", "25,5", "1.2.3", "NaN", "0x10", "1f", "1d", "1_0"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        return Decimals.parse(("7" + text + "7").getBytes(StandardCharsets.UTF_8), 1, text.length() + 1);
    }
}
