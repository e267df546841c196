package org.cinch.ampl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with AMPL's solver library, through the program of src/test/c whose path is in {@code cinch.asl}. */
@EnabledIfSystemProperty(named = "cinch.asl", matches = ".+")
class ReferenceLibraryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void itReadsGeneratedFilesAsWeDo(Encoding encoding) throws Exception {
        for (int round = 0; round < 50; round++) {
            byte[] file = new RandomFile(1000L * (1 + encoding.ordinal()) + round, encoding).bytes();
            Files.write(folder.resolve("model.nl"), file);
            Facts facts = new Facts();
            for (String line : reference("nl")) {
                add(facts, line);
            }
            facts.check(file, round % 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"g3 1 1 0", "g", "g3 1 3 0 1e-7", "g5 0 1 0 7 20240101"})
    void itReadsOurValuesAndDuals(String firstLine) throws Exception {
        assertThat(answer(Files.readString(Problems.BLEND).replace("g3 1 1 0", firstLine), Problems.SOLVER))
                .containsExactly(
                        "code 0",
                        "value 10",
                        "value 2",
                        "dual 1.125",
                        "dual 0",
                        "message cinch: optimal solution; objective 49");
    }

    /** Without values the library stops before the result code. */
    @Test
    void itReadsAnAnswerWithoutValues() throws Exception {
        assertThat(answer(Files.readString(Problems.BLEND).replace("\n1 20\n", "\n1 2\n"), Problems.SOLVER))
                .containsExactly("code -1", "message cinch: infeasible problem");
    }

    @Test
    void itReadsAnAnswerWithoutDuals() throws Exception {
        String whole = Files.readString(Problems.BLEND).replace("0 0 0 0 0\t# discrete", "0 2 0 0 0\t# discrete");
        assertThat(answer(whole, Problems.SOLVER))
                .containsExactly("code 0", "value 10", "value 2", "message cinch: optimal solution; objective 49");
    }

    private List<String> answer(String file, Solver solver) throws Exception {
        Files.writeString(folder.resolve("model.nl"), file);
        Files.writeString(folder.resolve("model.sol"), Problems.solution(Problems.read(file), solver));
        return reference("sol");
    }

    private List<String> reference(String task) throws Exception {
        Process process = new ProcessBuilder(
                        System.getProperty("cinch.asl"),
                        task,
                        folder.resolve("model").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    private static void add(Facts facts, String line) {
        double[] numbers = Stream.of(line.split(" ", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        switch (line.substring(0, line.indexOf(' '))) {
            case "column" ->
                facts.columns().add(new Facts.Column(numbers[0], numbers[1], numbers[2], (int) numbers[3]));
            case "row" -> facts.rows().add(new Facts.Side(numbers[0], numbers[1], numbers[2]));
            case "objective" -> facts.objectives().add(new Facts.Goal(numbers[0] == 1, numbers[1]));
            default -> {
                Map<Double, Integer> byWeight = new TreeMap<>();
                for (int place = 1; place < numbers.length; place += 2) {
                    byWeight.put(numbers[place + 1], (int) numbers[place]);
                }
                facts.sets().add(new Facts.OrderedSet((int) numbers[0], List.copyOf(byWeight.values())));
            }
        }
    }
}
