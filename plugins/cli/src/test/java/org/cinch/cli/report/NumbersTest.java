package org.cinch.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Property(seed = "1")
    void exactTextReadsBack(@ForAll long bits, @ForAll long whole) {
        for (double value : new double[] {Double.longBitsToDouble(bits) + 0.0, (double) whole}) {
            assertThat(Double.valueOf(Numbers.exact(value))).isEqualTo(Double.valueOf(value));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-0.0, 0",
        "1200, 1200",
        "0.30000000000000004, 0.3",
        "-123456789, -1.23457e8",
        "2.5e-7, 2.5e-7",
        "Infinity, -"
    })
    void roundsToSignificantDigits(double value, String text) {
        assertThat(Numbers.significant(value, 6)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.00%", "0.12345, 12.35%", "1e9, large", "Infinity, -"})
    void showsGapsAsPercentages(double ratio, String text) {
        assertThat(Numbers.gap(ratio)).isEqualTo(text);
    }
}
