package org.cinch.ampl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.cinch.format.InputException;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded files, against what their generator knows of them. */
class GeneratedFilesTest {
    @ParameterizedTest
    @EnumSource
    void aFileIsReadAsItWasMeant(Encoding encoding) throws InputException {
        for (int round = 0; round < 6; round++) {
            RandomFile file = new RandomFile(100L * encoding.ordinal() + round, encoding);
            file.facts.check(file.bytes(), round % 2);
            Model model = Problems.read(file.bytes(), 1).model();
            assertThat(model.variables().stream().filter(Variable::isInteger).map(Variable::index))
                    .containsExactlyInAnyOrderElementsOf(file.integers);
            if (file.kind != Tree.Kind.NONLINEAR) {
                assertThat(model.constraints()).noneMatch(Constraint::needsRigorousSearch);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "BIG_ENDIAN"})
    void noTruncationGoesUnnoticed(Encoding encoding) {
        byte[] whole = new RandomFile(1, encoding).bytes();
        for (int length = whole.length - 1; length >= 0; length -= length > whole.length - 30 ? 1 : 11) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Problems.read(cut, 1), "cut at %d", length).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "LITTLE_ENDIAN"})
    void aDamagedFileIsReadOrRefusedButNeverAFault(Encoding encoding) {
        Random random = new Random(7);
        byte[] whole = new RandomFile(2, encoding).bytes();
        int refusals = 0;
        for (int round = 0; round < 300; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            try {
                Problems.read(damaged, 1);
            } catch (InputException refusal) {
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(60);
    }
}
