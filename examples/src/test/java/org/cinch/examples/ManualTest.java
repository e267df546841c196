package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual true to the code. */
class ManualTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

    @Test
    void everyJavaBlockIsAnExcerptOfCodeThatTheBuildCompiles() throws IOException {
        List<String> sources = read(Path.of("src"), ".java");
        sources.addAll(read(Path.of("..", "plugins", "mip", "src", "main"), ".java"));
        String compiled = String.join("", sources).replaceAll("\\s", "");
        List<String> pages = read(Path.of("..", "docs"), ".md");
        pages.add(Files.readString(Path.of("..", "README.md")));

        List<String> blocks = pages.stream()
                .flatMap(page -> JAVA_BLOCK.matcher(page).results())
                .map(block -> block.group(1))
                .toList();

        assertThat(blocks).isNotEmpty().allMatch(block -> compiled.contains(block.replaceAll("\\s", "")));
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(files(Path.of("..", "docs"), ".md"));
        pages.addAll(List.of(Path.of("..", "README.md"), Path.of("benchmarks", "README.md")));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> read(Path folder, String extension) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : files(folder, extension)) {
            texts.add(Files.readString(file).replace("\r", ""));
        }
        return texts;
    }

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(path -> path.toString().endsWith(extension)).toList();
        }
    }
}
