package org.cinch.mip.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.presolve.Presolver;
import org.cinch.problem.Implication;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** What presolve is for: stronger relaxations, smaller problems, and knowledge that reaches the search. */
class StrengthTest {
    private static final double INFINITY = SmallMip.INFINITY;
    private static final Subsets SUBSETS = new Subsets();

    @Example
    void productsWithAPartitionCloseTheGapOfAnAssignment() {
        SmallMip mip = new SmallMip();
        for (int item = 0; item < 2; item++) {
            mip.row(1, Map.of(mip.binary(0), 1L, mip.binary(0), 1L, mip.binary(0), 1L), 1);
        }
        for (int first = 0; first < 3; first++) {
            for (int second = 3; second < 6; second++) {
                mip.row(-INFINITY, Map.of(first, 1L, second, 1L, mip.binary(2L + first + second), -1L), 1);
            }
        }
        assertClosesTheGap("gates", mip);
    }

    @Example
    void aMergedRowClosesTheGapOfAChoiceOfBounds() {
        SmallMip mip = new SmallMip();
        int level = mip.continuous(0, 9, -1);
        mip.row(1, Map.of(mip.binary(0), 1L, mip.binary(0), 1L, mip.binary(0), 1L), 1);
        for (int choice = 1; choice <= 3; choice++) {
            mip.row(-INFINITY, Map.of(level, 1L, choice, 4L + choice), 9);
        }
        assertClosesTheGap("rowmerge", mip);
    }

    @Example
    void aSwitchJoinsTheCapacityOfItsFlows() {
        SmallMip mip = new SmallMip();
        int open = mip.binary(8);
        int first = mip.continuous(0, 4, -2);
        int second = mip.continuous(0, 4, -2);
        mip.row(-INFINITY, Map.of(first, 1L, open, -4L), 0);
        mip.row(-INFINITY, Map.of(second, 1L, open, -4L), 0);
        mip.row(-INFINITY, Map.of(first, 1L, second, 1L), 5);
        assertClosesTheGap("probing", mip);
    }

    @Example
    void twoCopiesOfADeepCircuitBecomeOne() {
        int depth = 40;
        SmallMip mip = new SmallMip();
        int start = mip.binary(1);
        int[] outputs = {start, start};
        for (int level = 0; level < depth; level++) {
            int input = mip.binary(1);
            for (int copy = 0; copy < 2; copy++) {
                int output = mip.binary(-1);
                mip.row(0, Map.of(outputs[copy], 1L, input, 1L, output, -2L), INFINITY);
                mip.row(-INFINITY, Map.of(outputs[copy], 1L, input, 1L, output, -1L), 1);
                outputs[copy] = output;
            }
        }
        assertThat(presolved(SUBSETS.only("gates"), mip).columnCount()).isEqualTo(2 * depth + 1);
    }

    @Example
    void anImplicationFollowsItsBinaryThroughAnAggregation() {
        SmallMip mip = new SmallMip();
        int replaced = mip.binary(1);
        int complement = mip.binary(2);
        int level = mip.integer(0, 9, -1);
        mip.row(1, Map.of(replaced, 1L, complement, 1L), 1);
        mip.row(-INFINITY, Map.of(level, 1L, complement, -6L), 3);
        Solver solver = SUBSETS.only("doubleton")
                .plugin(registry -> registry.presolver(
                                "knows", "Adds one implication.", presolving -> (Presolver.OfMatrix) () -> presolving
                                        .reductions()
                                        .add(new Implication(replaced, true, new BoundChange(level, Side.UPPER, 3))))
                        .priority(1000));
        assertThat(presolved(solver, mip).implications())
                .containsOnly(new Implication(0, false, new BoundChange(1, Side.UPPER, 3)));
    }

    private static void assertClosesTheGap(String presolver, SmallMip mip) {
        double optimum = Enumeration.optimum(mip);
        assertThat(firstBound(SUBSETS.only(presolver), mip)).isCloseTo(optimum, within(1e-6));
        assertThat(firstBound(SUBSETS.only("singletonrow"), mip)).isLessThan(optimum - 1);
    }

    private static double firstBound(Solver solver, SmallMip mip) {
        Problem problem = presolved(solver, mip);
        Model relaxation = new Model("relaxation");
        LinearExpression.Builder objective = LinearExpression.builder();
        for (int column = 0; column < problem.columnCount(); column++) {
            objective.add(
                    problem.cost(column),
                    relaxation.continuous("x" + column, problem.lower(column), problem.upper(column)));
        }
        relaxation.minimize(objective.build());
        for (Row row : problem.rows()) {
            LinearExpression.Builder terms = LinearExpression.builder();
            for (int position = 0; position < row.size(); position++) {
                terms.add(row.coefficient(position), relaxation.variables().get(row.column(position)));
            }
            relaxation.add(terms.build().between(row.lower(), row.upper()));
        }
        return problem.offset() + Answers.plain().solve(relaxation).bound();
    }

    private static Problem presolved(Solver solver, SmallMip mip) {
        List<Problem> problems = new ArrayList<>();
        solver.set(Parameters.NODE_LIMIT, 0L)
                .plugin(registry -> registry.propagator("witness", "Notes the problem.", search -> {
                    problems.add(search.problem());
                    return new Propagator() {};
                }))
                .solve(mip.toModel());
        return problems.get(0);
    }
}
