package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.DecimalMip;
import org.cinch.mip.oracle.LargeNumbers;
import org.cinch.mip.oracle.PlantedMip;
import org.cinch.mip.oracle.PreciseSolver;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose numbers span ten orders of magnitude or more. {@code -Dcinch.planted=100000} makes it a long run. */
class BadScalingTest {
    private static final int PLANTED = Integer.getInteger("cinch.planted", 500);

    private final Solver solver = Solver.standard().set(Parameters.WORK_LIMIT, 1_000_000_000L);
    private final Solver withoutPresolve = solver.set(Parameters.PRESOLVE, false);

    @ParameterizedTest
    @CsvSource({
        "mixed-scales-1.lp, -31.0084",
        "mixed-scales-2.lp, 5.64",
        "mixed-scales-3.lp, -7.96",
        "mixed-scales-4.lp, 189.6366",
        "mixed-scales-5.lp, 282.8149",
        "big-m-1e13.lp, 107",
        "large-costs.opb, 10000000000000"
    })
    void findsTheKnownOptimum(String file, double optimum) throws InputException, URISyntaxException {
        Path path = Path.of(getClass().getResource("/scales/" + file).toURI());
        assertThat(optimum(solver, ModelFiles.read(path, solver.readers()))).isCloseTo(optimum, within(1e-4));
    }

    /** Dual reductions are left out, since they may rightly prefer a point that rounding errors make a bit better. */
    @Test
    void noDeductionCutsOffThePlantedPoint() {
        Solver primal = solver;
        for (String dual : List.of("dualfix", "dualagg", "dualbounds", "dualcost", "parallelcols", "dominatedcols")) {
            primal = primal.set(dual + ".enabled", "false");
        }
        // In the last one, a cut magnifies the rounding error that presolve has left in a row of tiny coefficients.
        for (long seed : LongStream.concat(LongStream.range(0, PLANTED), LongStream.of(96_142))
                .toArray()) {
            PlantedMip planted = planted(seed).madeOptimal();
            Model model = planted.mip.toModel();
            double[] point =
                    planted.point.stream().mapToDouble(BigDecimal::doubleValue).toArray();
            assertNoWorse(primal.debugSolution(new Solution(model, point)), model, planted.mip, planted.point, seed);
        }
    }

    @Test
    void noOptimumIsWorseThanThePlantedOne() {
        for (long seed = 0; seed < PLANTED; seed++) {
            PlantedMip planted = planted(seed).madeOptimal();
            assertNoWorse(solver, planted.mip.toModel(), planted.mip, planted.point, seed);
        }
    }

    /** Each of these seeds needs one of the safeguards that few models need. */
    @ParameterizedTest
    @ValueSource(longs = {70, 74, 404, 1165, 1392, 1998, 4389, 7488, 11541, 14954, 15147, 20830})
    void noOptimumIsWorseThanThePreciseOne(long seed) {
        DecimalMip mip = planted(seed).mip;
        List<BigDecimal> precise = PreciseSolver.optimum(mip).orElseThrow();
        assertNoWorse(solver, mip.toModel(), mip, precise, seed);
        assertNoWorse(withoutPresolve, mip.toModel(), mip, precise, seed);
    }

    @Property(tries = 40, seed = "1")
    void aBigMHidesNothing(@ForAll long seed) {
        DecimalMip mip = LargeNumbers.bigM(seed);
        double precise = mip.objective(PreciseSolver.optimum(mip).orElseThrow()).doubleValue();
        assertThat(optimum(solver, mip.toModel())).isCloseTo(precise, within(1e-5));
        assertThat(optimum(withoutPresolve, mip.toModel())).isCloseTo(precise, within(1e-5));
    }

    @Test
    void aNodeThatItsLpCannotDecideIsPresolved() {
        Result result = withoutPresolve.solve(LargeNumbers.bigM(18).toModel());
        assertThat(result.bound()).isCloseTo(70, within(1e-6));
        assertThat(Answers.of("nodepresolve", result).calls()).isPositive();
    }

    @Test
    void wholeNumbersUpToTwoToTheFiftyThirdAreExact() {
        LongStream rare = LongStream.of(309, 378, 520, 613, 808, 981, 1556, 2438, 2871, 3243, 3751, 3770);
        LongStream.concat(LongStream.range(0, PLANTED / 2), rare).forEach(seed -> {
            DecimalMip mip = LargeNumbers.pseudoBoolean(seed);
            OptionalLong least = mip.binaryOptimum();
            double expected = least.isPresent() ? (double) least.getAsLong() : Double.POSITIVE_INFINITY;
            assertThat(solver.solve(mip.toModel()).bound()).as("seed %d", seed).isEqualTo(expected);
            assertThat(withoutPresolve.solve(mip.toModel()).bound())
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        });
    }

    @Test
    void theCheckGivesNoSlackForWholeTerms() {
        Model model = new Model("check");
        Variable start = model.continuous("start", 0, 10);
        Constraint row = sum(term(1, start), term(1e13, model.binary("first"))).atMost(1e13 + 2);
        assertThat(row.isSatisfied(new Solution(model, new double[] {2, 1}))).isTrue();
        assertThat(row.isSatisfied(new Solution(model, new double[] {2.00001, 1})))
                .isFalse();
    }

    private static PlantedMip planted(long seed) {
        return PlantedMip.of(seed, seed % 2 == 0 ? -6 : -3, 4);
    }

    private static double optimum(Solver solver, Model model) {
        Result result = solver.solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.best().orElseThrow().objective();
    }

    /** It may be better, by a point that misses the exact rows by no more than the tolerance. */
    private static void assertNoWorse(Solver solver, Model model, DecimalMip mip, List<BigDecimal> known, long seed) {
        Result result = assertDoesNotThrow(() -> solver.solve(model), () -> "seed " + seed);
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        Solution best = result.best().orElseThrow();
        double objective = mip.objective(known).doubleValue();
        assertThat(best.objective())
                .as("seed %d", seed)
                .isLessThan(objective + 1e-5 * Math.max(1, Math.abs(objective)));
        List<BigDecimal> point = model.variables().stream()
                .map(variable -> new BigDecimal(best.value(variable)))
                .toList();
        assertThat(mip.violation(point)).as("seed %d", seed).isLessThan(2e-6);
    }
}
