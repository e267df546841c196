package org.cinch.mip.function;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/**
 * A problem's functions as a {@link FunctionRows}.
 *
 * <p>If nothing keeps a result from falling, {@code result >= function} is enough: in any solution it can then be
 * lowered to the function's value. For a maximum, that side is plain rows. Functions are taken from the last to the
 * first, so the rows of an outer one have set the locks by the time an inner one is judged.
 */
final class Linearisation {
    final FunctionRows formulation;

    /** The constraints that are no functions. */
    final List<Constraint> others = new ArrayList<>();

    private final Problem problem;
    private final BitSet results = new BitSet();
    private final Pressure pressure;

    /** The functions that have lost a side, inner ones first. */
    private final Deque<Relaxed> relaxed = new ArrayDeque<>();

    /** A function whose result may have to move towards a bound. */
    private record Relaxed(GraphConstraint graph, Side towards) {}

    /**
     * Formulates all functions.
     *
     * @param strictly whether to drop a side only where the objective enforces it, so that no optimum needs repair
     */
    Linearisation(Problem problem, boolean strictly) {
        this.problem = problem;
        formulation = new FunctionRows(problem);
        Deque<GraphConstraint> lastFirst = new ArrayDeque<>();
        for (Constraint constraint : problem.constraints()) {
            GraphConstraint graph = GraphConstraint.of(constraint, formulation);
            if (graph == null) {
                others.add(constraint);
            } else {
                lastFirst.push(graph);
                results.set(problem.column(graph.result()));
                formulation.narrow(graph.result(), graph.range());
            }
        }
        pressure = new Pressure(problem, formulation, results);
        lastFirst.forEach(graph -> formulate(graph, strictly));
    }

    boolean isResult(int column) {
        return results.get(column);
    }

    /** A solution of the problem, with the values of the new columns. */
    double[] extend(double[] values, Tolerances tolerances) {
        Assignment point = problem.assignment(values, tolerances);
        return DoubleStream.concat(
                        Arrays.stream(values),
                        formulation.columns.stream()
                                .mapToDouble(column -> column.value().applyAsDouble(point)))
                .toArray();
    }

    /** A solution of the formulation, with each result at its function's value. */
    double[] restrict(double[] extended, Tolerances tolerances) {
        double[] values = Arrays.copyOf(extended, problem.columnCount());
        Assignment point = new Assignment() {
            @Override
            public double value(Variable variable) {
                return values[problem.column(variable)];
            }

            @Override
            public Tolerances tolerances() {
                return tolerances;
            }
        };
        for (Relaxed function : relaxed) {
            values[problem.column(function.graph().result())] = function.graph().value(point, function.towards());
        }
        pressure.restoreEquations(extended, values);
        return values;
    }

    private void formulate(GraphConstraint graph, boolean strictly) {
        int result = problem.column(graph.result());
        int[] arguments = graph.operands().stream()
                .flatMap(operand -> operand.variables().stream())
                .mapToInt(problem::column)
                .distinct()
                .toArray();
        Set<Side> sides = EnumSet.allOf(Side.class);
        if (Arrays.stream(arguments).noneMatch(column -> column == result)) {
            pressure.release(result);
            Range range = graph.range();
            for (Side side : Side.values()) {
                double bound = side == Side.LOWER ? problem.lower(result) : problem.upper(result);
                if (pressure.isFreeTowards(result, side, strictly)
                        && range.respects(side, bound)
                        && (!problem.isInteger(result) || graph.isIntegral())) {
                    sides.remove(side.opposite());
                    relaxed.push(new Relaxed(graph, side));
                }
            }
        }
        Arrays.stream(arguments).forEach(pressure::release);
        int firstRow = formulation.rows.size();
        graph.formulate(sides);
        formulation.rows.subList(firstRow, formulation.rows.size()).forEach(pressure::add);
    }
}
