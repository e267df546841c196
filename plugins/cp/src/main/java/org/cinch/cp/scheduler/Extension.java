package org.cinch.cp.scheduler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cinch.cp.precedence.Precedence;
import org.cinch.cp.schedule.Task;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameter;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The binaries, rows and constraints that a reformulation adds to a problem. */
final class Extension {
    private static final Parameter<Boolean> PROBING = Parameter.flag("probing.enabled", true, "");

    private final Problem problem;
    private final Problem.Builder builder;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Model auxiliary = new Model("schedules");

    /** By auxiliary variable, its column. */
    private final IntArrayList columns = new IntArrayList();

    /** For each new column, the precedence that holds just when it is 1 in the solution that a given one extends to. */
    private final List<Precedence> definitions = new ArrayList<>();

    Extension(Problem problem) {
        this.problem = problem;
        builder = problem.toBuilder();
    }

    void add(Constraint constraint) {
        constraints.add(constraint);
    }

    /** A variable by which a new constraint can name one of the problem's integer columns. */
    Variable variableFor(int column) {
        columns.add(column);
        return auxiliary.integer(problem.lower(column), problem.upper(column));
    }

    /** Says that in at least one of some pairs the first task ends by the start of the second, if all are present. */
    void addOneOf(List<Order> orders) {
        List<Variable> presences = orders.stream()
                .flatMap(order -> Stream.of(order.first.presence(), order.second.presence()))
                .<Variable>flatMap(Stream::ofNullable)
                .distinct()
                .filter(presence -> problem.lower(problem.column(presence)) < 1)
                .toList();
        if (orders.size() == 2 && presences.isEmpty()) {
            add(new Precedence(
                    addLiteral(orders.get(0)),
                    false,
                    orders.get(1).first,
                    orders.get(1).second.start()));
            return;
        }
        IntArrayList clause = new IntArrayList();
        for (Order order : orders) {
            clause.add(columns.get(addLiteral(order).index()));
        }
        presences.forEach(presence -> clause.add(problem.column(presence)));
        double[] signs = new double[clause.size()];
        Arrays.setAll(signs, position -> position < orders.size() ? 1 : -1);
        builder.addRow(Row.of(1 - presences.size(), clause.toArray(), signs, Double.POSITIVE_INFINITY));
    }

    private Variable addLiteral(Order order) {
        columns.add(builder.addColumn(0, 1, 0, true));
        Precedence precedence = new Precedence(auxiliary.binary(), true, order.first, order.second.start());
        definitions.add(precedence);
        add(precedence);
        return precedence.binary();
    }

    int literalCount() {
        return definitions.size();
    }

    /** The problem with the constraints that have been added here in place of its own. */
    Reformulation finish(Tolerances tolerances) {
        if (constraints.equals(problem.constraints())) {
            return Reformulation.Verdict.UNCHANGED;
        }
        int given = problem.columnCount();
        return new Reformulation.Extended(
                builder.setConstraints(constraints)
                        .addVariables(auxiliary, columns::get)
                        .build(),
                values -> {
                    Assignment point = problem.assignment(values, tolerances);
                    double[] extended = Arrays.copyOf(values, given + definitions.size());
                    for (int index = 0; index < definitions.size(); index++) {
                        Precedence precedence = definitions.get(index);
                        extended[given + index] =
                                precedence.task().end(point) <= point.value(precedence.time()) ? 1 : 0;
                    }
                    return extended;
                },
                values -> Arrays.copyOf(values, given),
                IntUnaryOperator.identity(),
                // Probing would spend its time on the literals, which imply little before a solution has cut the
                // horizon.
                settings -> definitions.size() > given ? settings.with(PROBING, false) : settings,
                false);
    }

    /** That the first task ends by the start of the second. */
    record Order(Task first, Task second) {}
}
