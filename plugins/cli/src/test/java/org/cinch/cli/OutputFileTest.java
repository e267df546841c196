package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void failedWriteLeavesTheOldFileAndNothingElse() throws IOException, UsageException {
        Path path = Files.writeString(folder.resolve("out.sol"), "old");
        OutputFile file = OutputFile.check(path, folder.resolve("model.mps"));
        assertThatThrownBy(() -> file.replace(text -> {
                    text.write("half");
                    throw new IOException("disk full");
                }))
                .hasMessageEndingWith("out.sol: disk full");
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.sol");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALink() throws IOException, UsageException {
        Path target = Files.writeString(folder.resolve("target.sol"), "old and long");
        Path link = Files.createSymbolicLink(folder.resolve("link.sol"), target);
        OutputFile.check(link, folder.resolve("model.mps")).replace(text -> text.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }

    @Test
    void refusesPathsThatCannotTakeTheOutput() throws IOException {
        Path model = Files.writeString(folder.resolve("model.mps"), "");
        assertThatThrownBy(() -> OutputFile.check(model, model)).hasMessageEndingWith("it is the model");
        assertThatThrownBy(() -> OutputFile.check(folder, model)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> OutputFile.check(folder.resolve("absent/out.sol"), model))
                .hasMessageEndingWith("its folder does not exist");
    }
}
