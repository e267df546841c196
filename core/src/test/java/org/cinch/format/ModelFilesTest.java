package org.cinch.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cinch.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static final String TEXT = "one\ngröße\n\nlast";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsByteOrderMarks(String encoding) throws IOException {
        byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
        assertThat(lines(bytes)).containsExactly("one", "größe", "", "last");
        assertThat(lines(gzip(bytes))).containsExactly("one", "größe", "", "last");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16LE", "UTF-16BE"})
    void recognisesUnmarkedEncodings(String encoding) throws IOException {
        assertThat(lines(TEXT.getBytes(Charset.forName(encoding)))).containsExactly("one", "größe", "", "last");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void findsLineEndsOnEitherSideOfBufferBoundaries(String end) throws IOException {
        for (int length = 65_533; length <= 65_537; length++) {
            String line = "x".repeat(length);
            assertThat(lines((line + end + end + "y" + end).getBytes(UTF_8))).containsExactly(line, "", "y");
        }
    }

    @Test
    void dropsATerminalsColourCodes() throws IOException {
        assertThat(lines("one\n\033[1;32mx[1]\033[0m\n".getBytes(UTF_8))).containsExactly("one", "x[1]");
    }

    @Test
    void keepsSurrogatePairsTogether() throws IOException {
        String line = "x" + Character.toString(0x1D465).repeat(10_000);
        assertThat(lines(line.getBytes(UTF_16))).containsExactly(line);
    }

    @Test
    void refusesEveryTruncationOfAnArchive() throws IOException {
        byte[] whole = gzip(TEXT.getBytes(UTF_8));
        for (int length = 2; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "model.TXT.gz: the archive is truncated");
        }
    }

    @Test
    void refusesWhatIsNotText() throws IOException {
        byte[] damaged = gzip(TEXT.getBytes(UTF_8));
        damaged[damaged.length - 6] ^= 1;
        assertRefused(damaged, "the archive is damaged");
        assertRefused(new byte[0], "the file is empty");
        assertRefused(gzip(new byte[0]), "the file is empty");
        assertRefused("one\ntwo\0".getBytes(UTF_8), ":2: found a zero byte");
        assertRefused("BZh91AY&SY".getBytes(UTF_8), "cannot be read");
        assertRefused("ý7zXZ\0".getBytes(ISO_8859_1), "truncated");
    }

    @Test
    void explainsPathsThatCannotBeRead() throws IOException {
        List<ModelReader> readers = List.of(new LineCollector(new ArrayList<>()));
        Path unknown = Files.writeString(folder.resolve("model.lp"), TEXT);
        assertThatThrownBy(() -> ModelFiles.read(unknown, readers)).hasMessageContainingAll("no reader", ".txt");
        assertThatThrownBy(() -> ModelFiles.read(folder, readers)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> ModelFiles.read(folder.resolve("absent.txt"), readers))
                .hasMessageEndingWith("absent.txt: no such file");
    }

    private void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> lines(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<String> lines(byte[] bytes) throws IOException {
        List<String> lines = new ArrayList<>();
        ModelFiles.read(Files.write(folder.resolve("model.TXT.gz"), bytes), List.of(new LineCollector(lines)));
        return lines;
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
            packer.write(bytes);
        }
        return packed.toByteArray();
    }

    private record LineCollector(List<String> lines) implements ModelReader {
        @Override
        public List<String> extensions() {
            return List.of("txt");
        }

        @Override
        public Model read(TextSource source) throws InputException {
            while (source.nextLine()) {
                lines.add(source.text(0, source.length()));
            }
            return new Model("lines");
        }
    }
}
