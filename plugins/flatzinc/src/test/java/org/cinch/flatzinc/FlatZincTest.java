package org.cinch.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The syntax, the output, and the errors. */
class FlatZincTest {
    private static final String KNAPSACK = """
            var 0..9: x :: output_var;
            var 0..9: y :: output_var;
            var int: value :: output_var;
            constraint int_lin_le([6, 4], [x, y], 25);
            constraint int_ne(x, y);
            constraint int_lin_eq([5, 4, -1], [x, y, value], 0);
            solve :: int_search([x, y], input_order, indomain_min, complete) maximize value;
            """;

    @Test
    void readsEveryKindOfItemAndPrintsEveryKindOfOutput() throws InputException {
        String text = """
                % A comment; with a semicolon
                predicate cinch_table(array [int] of var int: x, array [int] of int: t);
                int: low = -3;
                set of int: odd = {3, 1, 5} union 9..9;
                array [1..2] of float: weights = [1, -2.5e0];
                var -0o10..0x10: a :: output_var :: mzn_path("a \\"path\\"; % and more");
                var bool: b :: output_var = true;
                var 1..9: c :: var_is_introduced = a;
                var 0.0..infinity: f :: output_var;
                array [1..2] of var 7..7: own :: output_array([0..1]);
                array [1..4] of var int: grid :: output_array([1..2, -1..0]) = [a, own[2], low, c];
                array [1..0] of var bool: none :: output_array([1..0]) = [];
                array [1..2] of var set of int: sets :: output_array([1..2]) = [{}, {1, 2, 4}];
                constraint set_in(c, odd) :: domain :: "named";
                constraint float_lin_eq(weights, [c,
                    f], 4.0);
                solve :: seq_search([warm_start([a], [5]), int_search(grid, smallest, indomain_split, complete)])
                    :: restart_luby(100) maximize grid[1];
                """;
        List<Diagnostic> warnings = new ArrayList<>();
        assertThat(Texts.solve(Texts.read(text, warnings::add), Texts.SOLVER, Texts.BEST))
                .isEqualTo("""
                a = 9;
                b = true;
                f = 2.0;
                own = array1d(0..1, [7, 7]);
                grid = array2d(1..2, -1..0, [9, 7, -3, 9]);
                none = array1d(1..0, []);
                sets = array1d(1..2, [1..0, 1..2 union 4..4]);
                ----------
                ==========
                """);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aliasesShareOneVariable() throws InputException {
        Model model = Texts.read("""
                        var 0..5: i; var bool: b; var bool: n; var 0..9: shifted; var float: f;
                        constraint bool2int(b, i);
                        constraint bool_not(n, b);
                        constraint int_lin_eq([1, -1], [shifted, i], 3);
                        constraint int2float(shifted, f);
                        solve satisfy;
                        """, warning -> {}).model();
        assertThat(model.variables()).extracting(Variable::name).containsExactly("b");
        assertThat(model.constraints()).noneMatch(LinearConstraint.class::isInstance);
    }

    @Test
    void printsOnlyTheBestSolutionUnlessAskedForAll() throws InputException {
        String last = "x = 0;\ny = 6;\nvalue = 24;\n----------\n==========\n";
        assertThat(Texts.solve(KNAPSACK, Texts.BEST)).isEqualTo(last);
        String all = Texts.solve(KNAPSACK, Texts.ALL);
        assertThat(all).endsWith(last);
        assertThat(all.lines()
                        .filter(line -> line.startsWith("value"))
                        .map(line -> Integer.valueOf(line.replaceAll("\\D", ""))))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void followsTheSearchAnnotation() throws InputException {
        assertThat(Texts.solve("""
                        var 1..9: x :: output_var; var 1..9: y :: output_var; var 1..9: mirrored;
                        constraint int_lin_eq([1, 1], [y, mirrored], 10);
                        constraint int_ne(x, y);
                        solve :: seq_search([int_search([mirrored], input_order, indomain_min, complete),
                            int_search([x], first_fail, indomain_max, complete)]) satisfy;
                        """, Texts.BEST)).isEqualTo("x = 8;\ny = 9;\n----------\n");
    }

    @Test
    void beginsWithTheWarmStart() throws InputException {
        String text = KNAPSACK.replace("solve ::", "solve :: warm_start_array([warm_start([x, y], [2, 1])]) ::");
        assertThat(Texts.solve(text, Texts.ALL)).startsWith("x = 2;\ny = 1;\n");
    }

    @Test
    void solutionsDifferInWhatIsPrinted() throws InputException {
        String text = "var 1..3: x :: output_var; var 1..9: hidden; constraint int_lt(x, hidden); solve satisfy;";
        assertThat(Texts.solve(text, Texts.ALL).lines())
                .filteredOn(line -> line.startsWith("x"))
                .hasSize(3);
        assertThat(Texts.solve(text, new FlatZinc.Options(2, false, false)).lines())
                .hasSize(4)
                .endsWith("----------");
        assertThat(Texts.solve("var 0.0..1.0: f :: output_var; solve satisfy;", Texts.ALL))
                .endsWith("----------\n");
    }

    @Test
    void saysWhyThereIsNoSolution() throws InputException {
        assertThat(Texts.solve("var 3..2: x; solve satisfy;", Texts.BEST)).isEqualTo("=====UNSATISFIABLE=====\n");
        assertThat(Texts.solve("var int: x; solve minimize x;", Texts.BEST)).endsWith("=====UNBOUNDED=====\n");
        assertThat(Texts.solve(Texts.read(KNAPSACK, warning -> {}), Texts.SOLVER.stopWhen(() -> true), Texts.BEST))
                .isEqualTo("=====UNKNOWN=====\n");
    }

    @Test
    void endsWithStatistics() throws InputException {
        assertThat(Texts.solve(KNAPSACK, new FlatZinc.Options(1, false, true)))
                .contains(
                        "==========\n%%%mzn-stat: ", "%%%mzn-stat: objective=24\n", "%%%mzn-stat: objectiveBound=24\n")
                .endsWith("\n%%%mzn-stat-end\n");
    }

    @Test
    void solvesLinearFloatsWithDisjunctions() throws InputException {
        Model model = Texts.read("""
                        var 0.0..10.0: x; var 0.0..10.0: y; var float: distance; var float: half; var float: paid;
                        var bool: low; var bool: high; var float: d; var 0..1: i; var float: s; var float: cost;
                        constraint float_le_reif(x, 2.5, low);
                        constraint float_lt_reif(7.0, x, high);
                        constraint bool_or(low, high);
                        constraint float_lin_eq([1.0, -1.0], [x, d], 6.0);
                        constraint float_abs(d, distance);
                        constraint float_div(distance, 2.0, half);
                        constraint bool2int(high, i);
                        constraint int2float(i, s);
                        constraint float_max(x, 0.5, y);
                        constraint float_times(s, y, paid);
                        constraint float_lin_eq([1.0, 0.1, -1.0], [half, paid, cost], 0.0);
                        solve minimize cost;
                        """, warning -> {}).model();
        Solution best = Texts.SOLVER.solve(model).best().orElseThrow();
        assertThat(best.objective()).isBetween(1.2, 1.2001);
        assertThat(best.value(model.variable("x").orElseThrow())).isGreaterThan(7);
    }

    @Test
    void anOptimumAtAnAssumedBoundIsNotClaimed() throws InputException {
        String text = """
                var int: x :: output_var; var 1..9: y;
                constraint int_ne(x, y); constraint int_le(0, x);
                solve %s x;
                """;
        assertThat(Texts.solve(text.formatted("maximize"), Texts.BEST))
                .startsWith("x = ")
                .doesNotContain("==========");
        assertThat(Texts.solve(text.formatted("minimize"), Texts.BEST))
                .startsWith("x = 0;")
                .contains("==========");
    }

    @Test
    void infersBoundsAndWarnsOnlyOfAssumedOnes() throws InputException {
        String text = """
                var 1..3000000: x; var int: y; var int: square :: output_var; var int: larger;
                constraint int_max(square, 5, larger);
                constraint int_times(y, y, square);
                constraint int_lin_eq([2, -1], [x, y], 0);
                %s
                solve maximize larger;
                """;
        List<Diagnostic> warnings = new ArrayList<>();
        assertThat(Texts.solve(Texts.read(text.formatted(""), warnings::add), Texts.SOLVER, Texts.BEST))
                .startsWith("square = 36000000000000;");
        assertThat(warnings).isEmpty();
        Texts.read(text.formatted("var int: free; constraint int_ne(free, x);"), warnings::add);
        assertThat(warnings).singleElement().asString().contains("'free' lacks a bound");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int_lin_eq_reif([1, -3000000000], [x, k], 0, large) | 27000000000",
                "int_eq_reif(x, 5000000000, large) | 5000000000",
                "float_lin_eq_reif([0.5], [x], 4e9, large) | 8000000000"
            })
    void assumedBoundsHoldWhatTheConditionsAskFor(String condition, long optimum) throws InputException {
        String text = """
                var int: x :: output_var; var 1..9: k; var bool: large; var bool: small;
                constraint %s;
                constraint int_eq_reif(x, -1, small);
                constraint bool_clause([large, small], []);
                solve maximize x;
                """;
        assertThat(Texts.solve(text.formatted(condition), Texts.BEST)).startsWith("x = " + optimum + ";");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cinch_disjunctive([0, x], [4000000000, 1], [true, true], false)",
                "cinch_cumulative([0, x], [4000000000, 1], [true, true], [1, 1], 1)",
                "cinch_diffn([0, x], [0, 0], [4000000000, 1], [1, 1], true)"
            })
    void assumedBoundsLeaveRoomAfterALongTask(String constraint) throws InputException {
        String text = "var int: x :: output_var; constraint int_le(0, x); constraint %s; solve minimize x;";
        assertThat(Texts.solve(text.formatted(constraint), Texts.BEST)).startsWith("x = 4000000000;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            constraint gecode_sort([x], [x]); | 'gecode_sort' is not a supported constraint
            constraint float_sin(f, f); | 'float_sin' is not supported: constraints on floats must be linear
            constraint float_times(f, f, f); | 'float_times' is not linear here
            constraint int_le(x, 9007199254740993); | the integer '9007199254740993' is beyond the exact range
            var 0..99999999999999999999999: y; | the integer '99999999999999999999999' is beyond the exact range
            constraint int_lin_le([4000000000], [4000000000], 0); | 'int_lin_le' has constants whose sum is beyond
            constraint int_le(x, y); | 'y' has not been declared
            constraint int_le(x); | 'int_le' takes 2 arguments, not 1
            constraint int_le(x, f); | 'int_le' needs argument 2 to be of type int
            constraint int_le_reif(x, 1, x); | 'int_le_reif' needs argument 3 to be of type bool
            constraint int_lin_le([1, 2], [x], 0); | 'int_lin_le' has arrays of 2 and 1 elements
            constraint int_lin_le([x], [x], 0); | 'int_lin_le' needs argument 1 to be an array of constants
            constraint int_le(x 2); | expected ',' or ')', but found '2'
            constraint cinch_table([x, x], [1, 2, 3]); | 'cinch_table' has 3 entries, which are no tuples
            constraint cinch_regular([x], 1, 1, [2], 1, {1}); | 'cinch_regular' is refused
            var bool: x; | 'x' is declared twice
            var set of 1..3: s; | 's' is a set variable
            array [1..2] of int: a = [1]; | 'a' must be given an array of 2 elements
            int: n = 1.5; | 'n' is given a value of another type
            int: n = 1x; | '1x' is not a number
            include "globals.mzn"; | expected a declaration, a constraint or a solve item
            var bool: b :: name("open); | a string has no closing quote
            solve satisfy; var bool: b; | expected nothing after the solve item, but found 'var'
            """)
    void namesTheLineAndTheCause(String item, String cause) {
        assertThatThrownBy(
                        () -> Texts.read("var 1..3: x; var 0.0..2.0: f;\n" + item + "\nsolve satisfy;", warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.fzn:2: " + cause);
    }

    /** So a file that a full disk has cut short is never taken for a smaller model. */
    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < KNAPSACK.lastIndexOf("value"); length++) {
            String text = KNAPSACK.substring(0, length);
            assertThatThrownBy(() -> Texts.read(text, warning -> {})).isInstanceOf(InputException.class);
        }
    }
}
