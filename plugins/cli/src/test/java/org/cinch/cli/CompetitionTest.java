package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.PLAN;
import static org.cinch.cli.Run.cinch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompetitionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cnf  | p cnf 3 2/-1 0/1 2 0                                 | s SATISFIABLE/v -1 2 -3 0
            cnf  | p cnf 0 0                                            | s SATISFIABLE/v 0
            cnf  | p cnf 1 2/-1 0/1 0                                   | s UNSATISFIABLE
            wcnf | h 1 3 0/3 -1 0/5 -3 0/1 4 -4 0                       | o 3/s OPTIMUM FOUND/v 1000
            wcnf | p wcnf 3 1 9/9 2 0                                   | o 0/s OPTIMUM FOUND/v 010
            wcnf | h 1 0/9007199254740991 -1 0                          | o 9007199254740991/s OPTIMUM FOUND/v 1
            wcnf | h 0                                                  | s UNSATISFIABLE
            opb  | * #variable= 3 #constraint= 1/+1 ~x1 x2 >= 1;        | s SATISFIABLE/v -x1 x2 -x3
            opb  | min: -9007199254740991 x1;                           | o -9007199254740991/s OPTIMUM FOUND/v x1
            opb  | max: +2 x1 +3 ~x2;                                   | o 5/s OPTIMUM FOUND/v x1 -x2
            opb  | min: ;/+1 x1 >= 1;                                   | o 0/s OPTIMUM FOUND/v x1
            wbo  | soft: 3;/[2] +1 x1 >= 1;/[3] +1 x1 = 0;              | o 2/s OPTIMUM FOUND/v -x1
            wbo  | soft: 2;/[2] +1 x1 >= 1;/[3] +1 x1 = 0;              | s UNSATISFIABLE
            """)
    void answersAsEachEvaluationAsks(String format, String text, String answer) throws IOException {
        Run run = cinch("solve", write(format, text), "--competition", "--statistics");

        assertThat(run.status()).isZero();
        assertThat(run.out().lines()).allMatch(line -> line.matches("[cosv] .*"));
        assertThat(answer(run)).matches("(o -?\\d+/)*" + answer);
        assertThat(answer(run).startsWith("o")).isEqualTo(answer.startsWith("o"));
    }

    @Test
    void aLongAssignmentIsWrapped() throws IOException {
        Run run = cinch("solve", write("cnf", "p cnf 5000 1/5000 0"), "--competition");

        assertThat(run.out().lines()).allMatch(line -> line.length() <= 4096);
        assertThat(answer(run).replace("/v", ""))
                .startsWith("s SATISFIABLE -1 -2 ")
                .endsWith(" -4999 5000 0");
        assertThat(answer(run).replace("/v", "").split(" ")).hasSize(5003);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wcnf | 5 1 2 0/1 -1 0/1 -2 0                                          | x1 1/x2 0/violated1 1
            wbo  | soft: ;/[5] +1 x1 +1 x2 >= 1;/[1] +1 x1 = 0;/[1] +1 x2 = 0;    | x1 1/x2 0/violated1 1/violated2 1
            """)
    void aSatisfiedConstraintCostsNothingEvenIfTheSolutionPaysForIt(String format, String text, String start)
            throws IOException {
        Path solution = write("sol", "=obj= 6/" + start);

        assertThat(answer(cinch("solve", write(format, text), "--competition", "--start", solution)))
                .startsWith("o 1/s OPTIMUM FOUND/");
    }

    @Test
    void aLimitWithoutASolutionIsUnknown() throws IOException {
        Path file = write("opb", "+3 x1 +5 x2 +7 x3 +9 x4 = 12;");

        assertThat(answer(cinch("solve", file, "--competition", "--set", "limits.work=0")))
                .isEqualTo("s UNKNOWN");
    }

    @Test
    void refusals() throws IOException {
        Path huge = write("opb", "+99999999999999999999 x1 >= 1;");
        Run run = cinch("solve", huge, "--competition");

        assertThat(run.out().lines()).containsExactly("s UNSUPPORTED");
        assertThat(run.err()).contains("f.opb:1: the number");
        assertThat(run.status()).isEqualTo(2);
        assertThat(cinch("solve", PLAN, "--competition").err()).contains("needs a file in CNF");
        assertThat(cinch("solve", huge, "--competition", "--json").err()).contains("give one of them");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sigtermBringsOutTheSolutionOfTheLastCost() throws IOException, InterruptedException {
        Random random = new Random(1);
        List<int[]> clauses = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int clause = 0; clause < 1500; clause++) {
            int[] literals = random.ints(3, 1, 101)
                    .map(number -> random.nextBoolean() ? number : -number)
                    .toArray();
            clauses.add(literals);
            text.append("1 " + literals[0] + " " + literals[1] + " " + literals[2] + " 0/");
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String file = write("wcnf", text.toString()).toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, "-cp", classes, Main.class.getName(), "solve", file, "--competition")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines = new ArrayList<>();
        try (BufferedReader out = process.inputReader()) {
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                if (line.startsWith("o ") && lines.isEmpty()) {
                    // Unlike the process's own method, this one leaves its output open.
                    process.toHandle().destroy();
                }
                if (!line.startsWith("c ")) {
                    lines.add(line);
                }
            }
        }

        String values = lines.get(lines.size() - 1).substring("v ".length());
        long violated = clauses.stream()
                .filter(clause -> Arrays.stream(clause)
                        .noneMatch(literal -> values.charAt(Math.abs(literal) - 1) == (literal > 0 ? '1' : '0')))
                .count();
        assertThat(lines).endsWith("o " + violated, "s SATISFIABLE", "v " + values);
        assertThat(process.waitFor()).isZero();
    }

    private Path write(String extension, String text) throws IOException {
        return Files.writeString(folder.resolve("f." + extension), text.replace('/', '\n'));
    }

    private static String answer(Run run) {
        return run.out().lines().filter(line -> !line.startsWith("c ")).collect(Collectors.joining("/"));
    }
}
