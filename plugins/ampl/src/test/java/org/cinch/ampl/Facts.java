package org.cinch.ampl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cinch.format.InputException;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;

/**
 * What a file says, by somebody else's reading. Functions are given by their values at the start. The last variables
 * but four are slacks, one for each row, with the coefficient -1 and the start value 0.
 */
record Facts(List<Column> columns, List<Side> rows, List<Goal> objectives, Set<OrderedSet> sets) {
    static final int DISCRETE_LINEAR = 4;

    record Column(double lower, double upper, double start, int priority) {}

    record Side(double lower, double upper, double value) {}

    record Goal(boolean maximized, double value) {}

    record OrderedSet(int type, List<Integer> members) {}

    Facts() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
    }

    /** Checks that our model of the file says the same. */
    void check(byte[] file, int objective) throws InputException {
        AmplProblem problem = Problems.read(file, objective + 1);
        Model model = problem.model();
        List<Variable> variables = model.variables().subList(0, columns.size());
        assertThat(variables.stream()
                        .map(variable -> new Column(
                                variable.lower(),
                                variable.upper(),
                                problem.start().getOrDefault(variable, 0.0),
                                variable.branchingPriority())))
                .isEqualTo(columns);
        assertThat(model.constraints().stream()
                        .filter(Sos.class::isInstance)
                        .map(set -> new OrderedSet(
                                ((Sos) set).type(),
                                set.variables().stream().map(Variable::index).toList())))
                .containsExactlyInAnyOrderElementsOf(sets);
        assertThat(model.sense() == Sense.MAXIMIZE).isEqualTo(objectives.get(objective).maximized);

        int endOfSlacks = columns.size() - DISCRETE_LINEAR;
        List<Variable> slacks = List.copyOf(variables.subList(endOfSlacks - rows.size(), endOfSlacks));
        for (Variable variable : variables) {
            double start = columns.get(variable.index()).start;
            if (!slacks.contains(variable)) {
                variable.setBounds(start, start);
            }
        }
        assertThat(optimum(model).objective()).isCloseTo(objectives.get(objective).value, within(1e-4));
        checkSides(model, slacks, 1, Side::upper);
        checkSides(model, slacks, -1, Side::lower);
    }

    /** With all else fixed, a slack can go just as far as the function's value less the side. */
    private void checkSides(Model model, List<Variable> slacks, double cost, ToDoubleFunction<Side> side) {
        int[] finite = IntStream.range(0, rows.size())
                .filter(row -> Double.isFinite(side.applyAsDouble(rows.get(row))))
                .toArray();
        model.minimize(
                LinearExpression.sum(finite.length, place -> LinearExpression.term(cost, slacks.get(finite[place]))));
        Solution pushed = optimum(model);
        for (int row : finite) {
            assertThat(pushed.value(slacks.get(row)) + side.applyAsDouble(rows.get(row)))
                    .as("row %d", row)
                    .isCloseTo(rows.get(row).value, within(1e-4));
        }
    }

    private static Solution optimum(Model model) {
        Result result = Problems.SOLVER.set("tolerance.gap", "1e-7").solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.best().orElseThrow();
    }
}
