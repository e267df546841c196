package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.parameter.Parameter;
import org.junit.jupiter.api.Test;

/** Our column of the glossary's tables names only what exists. */
class GlossaryTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final List<String> PACKAGES =
            List.of("", "format.", "model.", "plugin.", "result.", "search.", "state.");

    @Test
    void everyParameterExists() throws IOException {
        assertThat(Solver.standard().parameters()).extracting(Parameter::name).containsAll(ourNames("Parameters"));
    }

    @Test
    void everyMethodExists() throws IOException {
        assertThat(ourNames("Calls and plugins")).allSatisfy(name -> {
            String[] parts = name.split("\\.", 2);
            assertThat(methodsOf(parts[0])).extracting(Method::getName).contains(parts[1]);
        });
    }

    private static List<String> ourNames(String heading) throws IOException {
        List<String> names = Files.readAllLines(Path.of("..", "docs", "glossary.md")).stream()
                .dropWhile(line -> !line.equals("### " + heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith("#"))
                .filter(line -> line.startsWith("|"))
                .flatMap(row -> CODE.matcher(row.split("\\|", -1)[3]).results())
                .map(code -> code.group(1))
                .toList();
        assertThat(names).isNotEmpty();
        return names;
    }

    private static Stream<Method> methodsOf(String type) {
        return PACKAGES.stream()
                .map(name -> Class.forName(Solver.class.getModule(), "org.cinch." + name + type))
                .filter(Objects::nonNull)
                .flatMap(found -> Stream.of(found.getMethods()));
    }
}
