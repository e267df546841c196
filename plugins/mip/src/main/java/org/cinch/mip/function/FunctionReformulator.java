package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.mip.constraint.Piecewise;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;

/** Replaces a problem's functions by their {@link Linearisation}. */
public final class FunctionReformulator implements Reformulator {
    @Override
    public Reformulation reformulate(Context context) {
        Problem problem = context.problem();
        if (problem.constraints().stream().noneMatch(FunctionReformulator::isFunction)) {
            return Reformulation.Verdict.UNCHANGED;
        }
        Linearisation linear = new Linearisation(problem, false);
        FunctionRows formulation = linear.formulation;
        Problem.Builder builder = problem.toBuilder();
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.setBounds(
                    column,
                    formulation.bounds(column).lower(),
                    formulation.bounds(column).upper());
        }
        Model auxiliary = new Model("functions");
        for (FunctionRows.NewColumn column : formulation.columns) {
            builder.addColumn(0, column.upper(), 0, column.isInteger());
            auxiliary.continuous(0, column.upper()).setInteger(column.isInteger());
        }
        formulation.rows.forEach(builder::addRow);
        List<Constraint> constraints = new ArrayList<>(linear.others);
        for (FunctionRows.Switch toggle : formulation.switches) {
            constraints.add(toggle.asIndicator(column -> auxiliary.variables().get(column - problem.columnCount())));
        }
        builder.setConstraints(constraints).addVariables(auxiliary, index -> problem.columnCount() + index);
        context.effort()
                .charge(20L * formulation.rows.stream().mapToLong(Row::size).sum());
        Tolerances tolerances = context.settings().tolerances();
        // A result that has lost a side is not the given column, so what the search learns of it must not be passed on.
        return new Reformulation.Extended(
                builder.build(),
                values -> linear.extend(values, tolerances),
                values -> linear.restrict(values, tolerances),
                column -> linear.isResult(column) ? -1 : column,
                UnaryOperator.identity(),
                false);
    }

    static boolean isFunction(Constraint constraint) {
        return constraint instanceof Max
                || constraint instanceof Min
                || constraint instanceof Abs
                || constraint instanceof Piecewise;
    }
}
