package org.cinch.ampl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.ampl.Problems.BLEND;
import static org.cinch.ampl.Problems.SOLVER;
import static org.cinch.ampl.Problems.minimizing;
import static org.cinch.ampl.Problems.read;
import static org.cinch.ampl.Problems.solution;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.TextFiles;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplProblemTest {
    @TempDir
    Path folder;

    @Test
    void dualsAreRatesOfTheObjectiveInEitherDirection() throws IOException {
        String blend = Files.readString(BLEND);
        assertThat(solution(read(blend), SOLVER).replace('\n', '|'))
                .isEqualTo("cinch: optimal solution; objective 49||Options|3|1|1|0|2|2|2|2|1.125|0|10|2|objno 0 0|"
                        + "suffix 4 1 13 0 0|ipopt_zU_out|0 -1.5|");
        assertThat(solution(read(blend.replace("O0 0", "O0 1")), SOLVER).replace('\n', '|'))
                .endsWith("|2|2|2|2|0|9|0|20|objno 0 0|suffix 4 1 13 0 0|ipopt_zL_out|0 -6|");
    }

    @Test
    void theResultCodesAreTheStandardOnes() throws IOException {
        String blend = Files.readString(BLEND);
        assertThat(solution(read(blend.replace("\n1 20\n", "\n1 2\n")), SOLVER))
                .endsWith("\n2\n0\n2\n0\nobjno 0 200\n");
        assertThat(solution(read(blend.replace("\n1 20\n", "\n3\n").replace("O0 0", "O0 1")), SOLVER))
                .contains("objno 0 300\n");
        assertThat(solution(read(blend), SOLVER.timeLimit(Duration.ZERO))).contains("time limit", "objno 0 470\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o0 o5 o1 v0 n1 n2 o2 v1 v1 | 0 | false",
                "o0 o5 o1 v0 n1 n2 o15 v0 | 0.75 | false",
                "o0 o2 v0 v1 o15 v0 | -4 | false",
                "o11 2 o15 o1 v0 n9 o6 n8 v1 | 5 | false",
                "o0 o15 o0 o64 2 n1 n-1.5 n10 v0 n10 o15 o0 v0 n1 | 0 | false",
                "o2 o39 n4 o3 v0 o0 n1 n3 | -1 | false",
                "o2 o15 v0 v1 | -6 | true",
                "o5 n2 v0 | 0.25 | true",
                "o12 3 o41 v0 o16 v1 n-0.5 | -0.5 | true"
            })
    void aModelGoesToTheSolverThatFitsIt(String objective, double optimum, boolean nonlinear) throws InputException {
        Model model = read(minimizing(objective)).model();
        assertThat(model.constraints().stream().anyMatch(Constraint::needsRigorousSearch))
                .isEqualTo(nonlinear);
        assertThat(SOLVER.solve(model).best().orElseThrow().objective()).isCloseTo(optimum, within(1e-5));
    }

    @Test
    void anExactReadingRoundsNothing() throws IOException {
        String file = "g3 1 1 0\n 1 1 1 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n 1 1\n 0 0\n 0 0 0 0 0\n"
                + "C0\nn0.1\nO0 1\nn0\nr\n1 0.3\nb\n3\nJ0 1\n0 1\nG0 1\n0 1\n";
        Model model = readExactly(file);
        assertThat(((LinearConstraint) model.constraints().get(0)).exactUpper()).isEqualTo(Rational.of(1, 5));
        assertThat(model.isRounded()).isFalse();
        assertThat(read(file).model().isRounded()).isTrue();
        assertThatThrownBy(() -> readExactly(file.replace("0.3", "0.30000000000000000001")))
                .hasMessageContainingAll(":16: ", "more precise than a double");
        assertThatThrownBy(() -> readExactly(file.replace("n0.1", "o3\nv0\nn3")))
                .hasMessageContaining(":11: only a constant");
    }

    private Model readExactly(String text) throws IOException {
        return ModelFiles.readExactly(Files.writeString(folder.resolve("exact.nl"), text), SOLVER.readers());
    }

    @Test
    void chainsOfSumsHaveAnyDepth() throws InputException {
        int depth = 100_000;
        String chain = "o1 v0 o16 ".repeat(depth) + "o44 v1";
        assertThat(SOLVER.solve(read(minimizing(chain)).model()).bound())
                .isCloseTo(-2.0 * depth + Math.exp(-2), within(1.0));
    }

    @Test
    void otherNestingIsRefusedBeforeTheStackOverflows() throws InputException {
        assertThat(read(minimizing("o41 ".repeat(1000) + "v0")).model().constraints())
                .hasSize(1);
        assertThatThrownBy(() -> read(minimizing("o41 ".repeat(100_000) + "v0")))
                .hasMessage("test:11: in the objective, operations are nested more than 1000 deep");
    }

    @Test
    void theSquareOfALongSumIsNotMultipliedOut() throws InputException {
        int size = 1500;
        String sum = IntStream.range(0, size).mapToObj(index -> " v" + index).collect(Collectors.joining());
        String file = minimizing("o5 o54 " + size + sum + " n2").replace(" 2 0 1 0 0", " " + size + " 0 1 0 0")
                + "0 1 2\n".repeat(size - 2);
        Model model = read(file).model();
        assertThat(model.quadraticObjective().orElseThrow().size()).isOne();
        assertThat(SOLVER.solve(model).best().orElseThrow().objective()).isCloseTo(1494.0 * 1494, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n1/ | o13/v0/ | 16: the operator 'floor' is not supported",
                "n1/ | o35/ | 16: the operator 'if-then-else' is not supported",
                "n1/ | o99/ | 16: the operator 'o99' is not supported",
                "n1/ | o43/n0/ | 15: in the objective, a constant is infinite",
                "n1/ | o3/v0/n0/ | 15: in the objective, a constant is infinite",
                "n1/ | v2/ | 16: found 2 for a variable's number from 0 to 1",
                "n1/ | n1 2/ | 16: expected the end of the line, but found '2'",
                "n1/ | o54/2000000000/v0/ | 19: expected an operator, a variable or a number, but found 'r'",
                "C1 | C0 | 13: this segment is given twice",
                "C0 | F0 0 1 gsl_sf_erf/C0 | 11: the imported function 'gsl_sf_erf' is not supported",
                "2 2 1 0 0 | 2 2 1 0 0 1 | 2: logical constraints are not supported",
                "/ 0 0\t# nonl | / 0 0 1 0 0 0\t# nonl | 3: complementarity constraints are not supported",
                "2 56 | 5 1 1 | 18: complementarity constraints are not supported",
                "2 56 | 2 1e30 | 18: no number can meet the infinite bound of constraint 0",
                "2 2 1 0 0 | 2000000000 2 1 0 0 | 23: expected the bounds of variable 2 of the header's 2000000000",
                "2 2 1 0 0 | 2 2 2000000000 0 0 | 33: the header declares 2000000000 objectives, but there are 1",
                "2 2 1 0 0 | 2 99999999999 1 0 0 | 2: expected the numbers of variables, constraints and objectives of",
                "G0 2 | G0 2000000000 | 33: expected a variable's number, but the file ends; it may be truncated",
                "0 0 0 0 0\t# disc | 2 1 0 0 0\t# disc | 7: the numbers of nonlinear and discrete variables do not fit"
            })
    void aRefusalNamesLineAndCause(String original, String changed, String message) throws IOException {
        String file = Files.readString(BLEND).replace(original.replace('/', '\n'), changed.replace('/', '\n'));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test:" + message);
    }

    @Test
    void namesComeFromTheFilesBesideItIfTheyFit() throws IOException {
        Path file = folder.resolve("blend.nl.gz");
        try (Writer text = TextFiles.writer(file.toString(), Files.newOutputStream(file))) {
            text.write(Files.readString(BLEND));
        }
        Files.writeString(folder.resolve("blend.col"), "x['rolled oats']\r\nmilk\r\n");
        Files.writeString(folder.resolve("blend.row"), "protein\nweight\ncost\n");
        Model model = ModelFiles.read(file, SOLVER.readers());
        assertThat(model.variables()).map(Variable::name).containsExactly("x['rolled oats']", "milk");
        assertThat(model.name() + " " + model.constraintName(1)).isEqualTo("blend weight");

        Files.writeString(folder.resolve("blend.col"), "milk\nmilk\n");
        Files.writeString(folder.resolve("blend.row"), "protein\n");
        List<Diagnostic> warnings = new ArrayList<>();
        model = ModelFiles.read(file, SOLVER.readers(), warnings::add);
        assertThat(model.variables().get(1) + " " + model.constraintName(0)).isEqualTo("v1 c0");
        assertThat(warnings).hasSize(2);

        Files.writeString(folder.resolve("blend.row"), "");
        assertThat(ModelFiles.read(file, SOLVER.readers()).constraintName(0)).isEqualTo("c0");
    }

    /** The binary v3 and the first row stand in for the set, and here would make the model infeasible. */
    @Test
    void anOrderedSetReplacesWhatStandsInForIt() throws IOException {
        String file = "g3 1 1 0/4 1 1/0 0/0 0/0 0 0/0 0 0 1/1 0 0 0 0/1 3/0 0/0 0 0 0 0/S0 4 sos/0 17/1 17/2 17/3 18/"
                + "S1 1 sos/0 2/S4 2 sosref/1 5/2 2/C0/n0/O0 1/n0/r/2 2/b/0 0 1/0 0 1/0 0 1/0 0 1/"
                + "J0 1/3 1/G0 3/0 4/1 3/2 1/";
        assertThat(solution(read(file.replace('/', '\n')), SOLVER)).endsWith("\n1\n0\n1\n0\nobjno 0 0\n");
    }

    /** Each group has an integer as its last variable: the row's is the one in exp, the objective's the one in sin. */
    @ParameterizedTest
    @CsvSource({"2 1 0, 1 2, 0", "1 2 0, 0, 1 2"})
    void integersAreFoundWhereJumpPutsThem(String counts, String inRow, String inObjective) throws IOException {
        List<String> row = List.of(inRow.split(" ", -1));
        List<String> objective = List.of(inObjective.split(" ", -1));
        String file = "g3 1 1 0/ 3 1 1 0 0 0/ 1 1/ 0 0/ " + counts + "/ 0 0 0 1/ 0 0 0 1 1/ " + row.size() + " "
                + objective.size() + "/ 0 0/ 0 0 0 0 0/C0/o44/v" + row.get(row.size() - 1) + "/O0 0/o41/v"
                + objective.get(objective.size() - 1) + "/x3/0 0/1 0/2 0/r/1 9/b/3/3/3/J0 " + row.size() + "/"
                + String.join(" 1/", row) + " 1/G0 " + objective.size() + "/" + String.join(" 1/", objective) + " 1/";
        assertThat(read(file.replace('/', '\n')).model().variables().subList(0, 3))
                .map(Variable::isInteger)
                .containsExactly(true, false, true);
    }
}
