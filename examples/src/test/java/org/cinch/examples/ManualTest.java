package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.parameter.Parameter;
import org.junit.jupiter.api.Test;

/** Keeps the manual true to the code. */
class ManualTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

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
    void everyPluginIsListed() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "plugins.md"));
        Set<String> own = Set.of("tsplib", "subtour", "tour", "harbour", "oneatatime", "berthing");

        assertThat(Solver.standard().parameters())
                .extracting(Parameter::name)
                .filteredOn(name -> name.endsWith(".priority"))
                .extracting(name -> name.substring(0, name.indexOf('.')))
                .allMatch(plugin -> own.contains(plugin) || page.contains("`" + plugin + "`"));
    }

    private static List<String> read(Path folder, String extension) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(extension)).toList()) {
                texts.add(Files.readString(file).replace("\r", ""));
            }
        }
        return texts;
    }
}
