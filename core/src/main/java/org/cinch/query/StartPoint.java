package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cinch.effort.PluginCounters;
import org.cinch.engine.Session;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;

/**
 * Turns start values into an incumbent, changing as few of its integers as a short search can manage.
 *
 * @param values NaN where no value is given
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared.
public record StartPoint(Problem problem, Session session, double[] values) {
    private static final long NODE_LIMIT = 500;

    public StartPoint(Problem problem, Session session, Map<Variable, Double> given) {
        this(problem, session, new double[problem.columnCount()]);
        Arrays.fill(values, Double.NaN);
        given.forEach((variable, value) -> values[variable.index()] = value);
    }

    /**
     * Tries the point as it is, then with its integers fixed, then with a price on moving them; an LP needs neither.
     */
    public void complete() {
        Settings settings = session.settings();
        boolean found = counted(() -> (Arrays.stream(values).noneMatch(Double::isNaN) && offer(values))
                || problem.isLinearProgram()
                || solve(fixed(), settings)
                || solve(nearest(), settings));
        if (!found) {
            session.messages().send(Messages.Level.WARNING, "start", () -> "found no solution near the start values");
        }
    }

    /** Tries only the integers, with so much work: the point is an earlier solution, on which nobody insists. */
    public void mend(long work) {
        if (IntStream.range(0, values.length).anyMatch(this::isGivenInteger)) {
            counted(() -> solve(fixed(), session.settings().with(Parameters.WORK_LIMIT, work)));
        }
    }

    private boolean counted(BooleanSupplier attempt) {
        PluginCounters counters = session.monitor().counters("kernel", "start");
        long before = session.incumbents().improvements();
        session.monitor().enter(counters);
        boolean found = attempt.getAsBoolean();
        session.monitor().leave();
        if (session.incumbents().improvements() > before) {
            counters.countSolution();
        }
        return found;
    }

    private Problem fixed() {
        return ContinuousProblems.fixing(problem, this::isGivenInteger, values).build();
    }

    private Problem nearest() {
        Problem.Builder builder = problem.toBuilder().dropObjective();
        for (int column = 0; column < values.length; column++) {
            if (isGivenInteger(column)) {
                int[] columns = {column, builder.addColumn(0, Double.POSITIVE_INFINITY, 1, false)};
                double value = Math.rint(values[column]);
                builder.addRow(Row.of(value, columns, new double[] {1, 1}, Double.POSITIVE_INFINITY));
                builder.addRow(Row.of(Double.NEGATIVE_INFINITY, columns, new double[] {1, -1}, value));
            }
        }
        return builder.build();
    }

    private boolean isGivenInteger(int column) {
        return problem.isInteger(column) && !Double.isNaN(values[column]);
    }

    private boolean solve(Problem restricted, Settings given) {
        List<Boolean> accepted = new ArrayList<>();
        Settings settings = given.with(Parameters.NODE_LIMIT, NODE_LIMIT);
        session.subsolver().solve(restricted, settings, Double.POSITIVE_INFINITY, found -> accepted.add(offer(found)));
        return accepted.contains(true);
    }

    private boolean offer(double[] point) {
        return session.incumbents().offer(Arrays.copyOf(point, values.length));
    }
}
