package org.cinch.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.Propagator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions and settings, and through them the compressions that all formats share. */
class TextFilesTest {
    private static final Function<String, Parameter<?>> PARAMETERS = Solver.bare()
            .plugin(registry -> registry.propagator("idle", "", search -> new Propagator() {})
                    .parameters(Parameter.flag("on", true, ""), Parameter.real("gap", 0, 0, 1, "")))::parameter;

    private final Model model = new Model("m");
    private final Variable x = model.binary("x");
    private final Variable y = model.continuous("# y 1\nx ", 0, 1);
    private final Solution solution = new Solution(model, new double[] {1, 1e-7 / 3});
    private final Path folder;

    TextFilesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "packed.gz", "packed.bz2", "packed.XZ"})
    void whatIsWrittenReadsBack(String name) throws IOException {
        Path file = folder.resolve(name);
        SolutionFiles.write(file, solution);
        assertThat(SolutionFiles.read(file, model).asStart(model)).isEqualTo(solution.values());
        assertThat(Files.readString(file, ISO_8859_1).startsWith("=obj=")).isEqualTo(name.equals("plain"));

        Map<String, String> settings = Map.of("on", "false", "gap", "0.5");
        SettingsFiles.write(file, settings);
        assertThat(SettingsFiles.read(file, PARAMETERS)).isEqualTo(settings);
    }

    @Test
    void onlyAFileWithAnObjectiveValueIsComplete() throws IOException {
        Path scip = file("solution status: optimal/objective value:   5/x    1 \t(obj:5)");
        assertThat(SolutionFiles.read(scip, model).asStart(model)).isEqualTo(Map.of(x, 1.0, y, 0.0));
        assertThat(SolutionFiles.read(file("# guess/x 1"), model).asStart(model))
                .isEqualTo(Map.of(x, 1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z 1           | :1: the model has no variable 'z'
            x 1/x 0       | :2: variable 'x' is listed twice
            x 0,5         | :1: '0,5' is not a number; write a decimal point and no thousands separators
            x 1e-99999999 | :1: the number '1e-99999999' is out of range
            """)
    void refusesBadSolutions(String text, String message) {
        assertThatThrownBy(() -> SolutionFiles.read(file(text), model)).hasMessageEndingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cinch-settings 2 | :1: the format's version is '2'
            # note/gapp = 1  | :2: there is no parameter 'gapp'; did you mean 'gap'?
            gap = 2          | :1: gap must be a number from 0.0 to 1.0, not '2'
            gap 1            | :1: expected NAME = VALUE
            """)
    void refusesBadSettings(String text, String message) {
        assertThatThrownBy(() -> SettingsFiles.read(file(text), PARAMETERS)).hasMessageContaining(message);
    }

    @Test
    void aCommentMayFollowAValueButNotCutAName() throws IOException {
        Variable room = model.binary("x 0 #2");

        assertThat(SolutionFiles.read(file("x 0 #2 1/x 1\t# checked 2"), model).asStart(model))
                .isEqualTo(Map.of(room, 1.0, x, 1.0));
    }

    @Test
    void accentsMayBeSpeltEitherWayUnlessTheModelHasBoth() throws IOException {
        Variable composed = model.binary("caf\u00e9");
        Variable decomposed = model.binary("o\u0308l");
        Variable angstrom = model.binary("\u212b");
        Variable ring = model.binary("A\u030a");

        assertThat(SolutionFiles.read(file("cafe\u0301 1/\u00f6l 0/\u212b 1/A\u030a 0"), model)
                        .asStart(model))
                .isEqualTo(Map.of(composed, 1.0, decomposed, 0.0, angstrom, 1.0, ring, 0.0));
        assertThatThrownBy(() -> SolutionFiles.read(file("\u00c5 1"), model)).hasMessageContaining("has no variable");
    }

    @Test
    void aValueCannotAddASetting() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SettingsFiles.write(Writer.nullWriter(), Map.of("gap", "0\non = false")));
    }

    @Test
    void refusesADecompressionBomb() throws IOException {
        Path bomb = folder.resolve("bomb.gz");
        try (Writer text = TextFiles.writer(bomb)) {
            text.write((" ".repeat(1 << 16) + "\n").repeat(200));
        }
        assertThatThrownBy(() -> SolutionFiles.read(bomb, model)).hasMessageContaining("expands more than 500 times");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "packed.gz", "packed.bz2", "packed.xz"})
    void mutatedFileIsReadOrCleanlyRefused(String name) throws IOException {
        Path file = folder.resolve(name);
        SolutionFiles.write(file, solution);
        byte[] solutionBytes = Files.readAllBytes(file);
        SettingsFiles.write(file, Map.of("on", "false", "gap", "0.5"));
        byte[] settingsBytes = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = (trial % 2 == 0 ? solutionBytes : settingsBytes).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Files.write(file, bytes);
            try {
                Map<?, ?> values = trial % 2 == 0
                        ? SolutionFiles.read(file, model).values()
                        : SettingsFiles.read(file, PARAMETERS);
                assertThat(values).hasSizeLessThanOrEqualTo(2);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith(file + ":").doesNotContain("\n", "Exception", "null");
            }
        }
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("text"), text.replace('/', '\n'));
    }
}
