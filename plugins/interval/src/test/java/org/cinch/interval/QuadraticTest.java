package org.cinch.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.interval.expression.Expression;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticTest {
    private static final Solver SOLVER = Solver.standard().set("limits.nodes", "2000");

    /** The least of {@code x^2 - x y + y^2 - 30 x} is -300, at (20, 10). */
    private static final String MPS = "NAME q~ROWS~ N cost~ L cap~COLUMNS~ x cost -30~ y cost 0~RHS~ r cap 12~";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lp  | min -30 x + [ 2 x^2 - 2 x * y + 2 y ^ 2 ] / 2~end                            | -300
            lp  | max 30 x[1] - [2x[1]*x[1]-x[1]*y-y*x[1]~+2y*y]/2 + 1~end                     | 301
            lp  | max x + y~st~c: [ x^2 + y^2 ] <= 8~end                                       | 4
            lp  | min x + y~st~c: 10 <= [x * y] + x <= 20~general~x y~end                      | 6
            mps | QUADOBJ~ x x 2~ x y -1~ y y 2                                                | -300
            mps | QMATRIX~ x x 2~ x y -1~ y x -1~ y y 2                                        | -300
            mps | QSECTION cost~ x x 2~ y x -1~ y y 2                                          | -300
            mps | QCMATRIX cap~ x x 1~ x y -0.5~ y x -0.5~ y y 1                               | -120
            mps | QSECTION cap~ x x 6~QUADOBJ~ x x 1                                           | -58
            """)
    void quadraticTermsAreRead(String format, String text, double optimum) throws InputException {
        Result result = SOLVER.solve(read(format, text));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective()).isCloseTo(optimum, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min [-2 x^2]/2~bounds~x <= 3~end                       | OPTIMAL
            min [-2 x * y]/2~st~x + y <= 6~end                     | OPTIMAL
            min -y + [-2 x^2]/2~bounds~x <= 3~end                  | UNBOUNDED
            min -y~st~[x * z] >= 10~bounds~x <= 3~z <= 3~end       | INFEASIBLE
            """)
    void aNonconvexModelIsSolvedIfItsProductsAreBounded(String text, Status status) throws InputException {
        Result result = SOLVER.solve(read("lp", text));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.bound()).matches(bound -> status != Status.OPTIMAL || Math.abs(bound + 9) < 1e-4);
    }

    @Test
    void aTinyNonconvexObjectiveIsSolvedAsExactlyAsAnother() throws InputException {
        Result result = SOLVER.solve(read("lp", "min [-2e-8 x * y]/2~st~x + y <= 6~end"));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective()).isCloseTo(-9e-8, within(1e-12));
    }

    @Test
    void aNonconvexModelIsRefusedByTheVariableThatLacksABound() throws InputException {
        Model model = read("lp", "min [2 x * y - 2 y^2]/2~bounds~x <= 1~end");
        assertThatThrownBy(() -> SOLVER.solve(model))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("not convex, and variable 'y'");
    }

    /** The two solvers share no algorithm. */
    @Property(tries = 15, seed = "9")
    void outerApproximationAgreesWithBisection(@ForAll Random random) {
        Model model = new Model("mixed");
        List<Variable> variables = List.of(
                model.integer("i", -3, 3),
                model.binary("b"),
                model.continuous("x", -4, 4),
                model.continuous("y", 0, 4));
        model.add(LinearExpression.term(1, variables.get(3))
                .minus(LinearExpression.term(4, variables.get(1)))
                .atMost(0));
        model.add(squares(variables, random).atMost(random.nextInt(2, 30)));
        model.minimize(squares(variables, random));
        Result convex = SOLVER.solve(model);
        Result rigorous = SOLVER.set("convex.enabled", "false").solve(model);
        assertThat(convex.status()).isEqualTo(rigorous.status());
        assertThat(convex.bound()).isCloseTo(rigorous.bound(), within(1e-3));
    }

    private static QuadraticExpression squares(List<Variable> variables, Random random) {
        QuadraticExpression.Builder sum = QuadraticExpression.builder();
        for (int square = 0; square < 5; square++) {
            LinearExpression.Builder base = LinearExpression.builder().add(random.nextInt(-3, 4));
            variables.forEach(variable -> base.add(random.nextInt(-2, 3), variable));
            sum.add(1, base.build().squared());
        }
        return sum.build();
    }

    @Test
    void pyomoListsBothTrianglesUnderQuadobj() throws InputException {
        Model model =
                readWhole("mps", "* Source: Pyomo MPS Writer~" + MPS + "QUADOBJ~ x x 2~ x y -1~ y x -1~ y y 2~ENDATA");

        assertThat(SOLVER.solve(model).best().orElseThrow().objective()).isCloseTo(-300, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lp  | min x + [ x^2 ]~end                   | :1: quadratic terms in the objective must be followed by '/ 2'
            lp  | min [ x^3 ]/2~end                     | :1: expected the number 2
            lp  | min [ x + y^2 ]/2~end                 | :1: expected '^ 2' or '* variable'
            lp  | min [ x * y * z ]/2~end               | :1: expected +, - or ']'
            lp  | min [[ x^2 ]]/2~end                   | :1: expected a variable
            lp  | min x^2~end                           | :1: expected a linear term (quadratic terms go in square
            lp  | min x~st~b = 1 -> [ x^2 ] <= 1~end    | :3: an indicator constraint can't have quadratic terms
            mps | QUADOBJ~ x y 1~ y x 1                 | :12: a second entry for 'y' and 'x'
            mps | QMATRIX~ x y 1                        | :11: the matrix is not symmetric
            mps | QMATRIX~ x z 1                        | :11: column 'z' is not declared
            mps | QCMATRIX~ x x 1                       | :10: expected QCMATRIX and a row's name
            mps | QMATRIX~ x x 1~QUADOBJ                | :12: a second section of quadratic terms for row 'cost'
            """)
    void errorsNameTheLineAndTheCause(String format, String text, String message) {
        assertThatThrownBy(() -> read(format, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 1000, seed = "6")
    void aMutatedFileIsReadOrRefusedByLine(@ForAll Random random) {
        String format = random.nextBoolean() ? "lp" : "mps";
        String sample = format.equals("lp")
                ? "min x + [ 2 x^2 - x * y ] / 2~st~c: 1 <= y - [ y ^ 2 ] <= 3~end"
                : "QUADOBJ~ x y 1~QCMATRIX cap~ x y 2~ y x 2";
        StringBuilder text = new StringBuilder(sample);
        int at = random.nextInt(sample.length());
        int from = random.nextInt(sample.length() - 4);
        text.replace(at, at + random.nextInt(3), sample.substring(from, from + random.nextInt(4)));
        try {
            assertThat(read(format, text.toString()).variables()).isNotNull();
        } catch (InputException error) {
            assertThat(error).hasMessageMatching("(?s)test\\.\\w+:\\d+: .+");
        }
    }

    /** The optimum is planted: the objective is a sum of squares that vanish there, multiplied out. */
    @Property(tries = 25, seed = "7")
    void convexObjectivesAreSolvedWithoutBoundsOrMuchBranching(@ForAll Random random) {
        Model model = new Model("convex");
        int count = 2 + random.nextInt(7);
        int rank = random.nextInt(3) == 0 ? count - 1 : count + 2;
        double reach = rank < count ? 20 : Double.POSITIVE_INFINITY;
        List<Expression> variables = IntStream.range(0, count)
                .mapToObj(index -> Expression.of(model.continuous("x" + index, -reach, reach)))
                .toList();
        double[] optimum = random.doubles(count, -5, 5).toArray();
        List<Expression> terms = new ArrayList<>();
        for (int square = 0; square < rank; square++) {
            double[] row = random.doubles(count, -1, 1).toArray();
            double side = IntStream.range(0, count)
                    .mapToDouble(index -> row[index] * optimum[index])
                    .sum();
            terms.add(Expression.of(side * side));
            for (int first = 0; first < count; first++) {
                terms.add(variables.get(first).times(-2 * side * row[first]));
                for (int second = 0; second < count; second++) {
                    terms.add(variables.get(first).times(variables.get(second)).times(row[first] * row[second]));
                }
            }
        }
        Expression.sum(terms).minimizeIn(model);
        Result result = SOLVER.set("limits.nodes", "300").solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isBetween(-3e-6, 1e-10);
    }

    private static Model read(String format, String text) throws InputException {
        return readWhole(format, format.equals("mps") ? MPS + text + "~ENDATA" : text);
    }

    private static Model readWhole(String format, String text) throws InputException {
        String whole = text.replace('~', '\n');
        String name = "test." + format;
        return ModelFiles.read(
                name,
                new ByteArrayInputStream(whole.getBytes(StandardCharsets.UTF_8)),
                ModelFiles.readerFor(name, SOLVER.readers()),
                warning -> {});
    }
}
