package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.Diagnostic;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.constraint.SemiContinuous;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;

/** Copies a model for the writers, whose formats have no functions. The given variables keep their names. */
public final class ExpandedModel {
    private final Model copy;

    /** By the columns of the formulation. */
    private final List<Variable> variables = new ArrayList<>();

    private ExpandedModel(Model model) {
        copy = new Model(model.name());
        Linearisation linear = new Linearisation(Problem.of(model), true);
        copyVariablesAndObjective(model);
        for (Variable variable : model.variables()) {
            Range bounds = linear.formulation.bounds(variable.index());
            copied(variable).setBounds(bounds.lower(), bounds.upper());
        }
        for (int position = 0; position < model.constraints().size(); position++) {
            Constraint constraint = model.constraints().get(position);
            String name = model.constraintName(position);
            boolean definesObjective = model.quadraticObjective().isPresent()
                    && constraint instanceof QuadraticConstraint
                    && name.equals(model.objective().variable(0).name());
            if (!definesObjective && !FunctionReformulator.isFunction(constraint)) {
                copyConstraint(name, constraint);
            }
        }
        add(linear.formulation);
    }

    /** The model itself if it has no functions, and else a copy with their formulations after all the rest. */
    public static Model of(Model model) {
        return model.constraints().stream().anyMatch(FunctionReformulator::isFunction)
                ? new ExpandedModel(model).copy
                : model;
    }

    /** The variable for a quadratic objective is made by setting that, which takes all others. */
    private void copyVariablesAndObjective(Model model) {
        QuadraticExpression products = model.quadraticObjective().orElse(null);
        Variable value = products == null ? null : model.objective().variable(0);
        for (Variable variable : model.variables()) {
            variables.add(variable.equals(value) ? variable : addVariable(variable.name(), 0, variable.isInteger()));
        }
        if (products == null || value == null) {
            copy.optimize(model.sense(), copied(model.objective()));
        } else {
            copy.optimize(model.sense(), copied(products));
            variables.set(value.index(), copy.objective().variable(0));
        }
    }

    private void copyConstraint(String name, Constraint constraint) {
        if (constraint instanceof LinearConstraint row) {
            copy.add(name, copied(row));
        } else if (constraint instanceof QuadraticConstraint row) {
            copy.add(name, copied(row.terms()).between(row.lower(), row.upper()));
        } else if (constraint instanceof Indicator indicator) {
            copy.add(name, new Indicator(copied(indicator.binary()), indicator.value(), copied(indicator.implied())));
        } else if (constraint instanceof SemiContinuous interval) {
            copy.add(name, new SemiContinuous(copied(interval.variable()), interval.lower(), interval.upper()));
        } else if (constraint instanceof Sos set) {
            copy.add(
                    name,
                    new Sos(
                            set.type(),
                            set.variables().stream().map(this::copied).toList()));
        } else if (!(constraint instanceof BendersMaster)) {
            throw inexpressible(name, constraint);
        }
    }

    /** The refusal of a constraint that no format has. */
    public static IllegalArgumentException inexpressible(String name, Constraint constraint) {
        return new IllegalArgumentException("the format can't express constraint " + Diagnostic.quote(name) + " ("
                + constraint.getClass().getSimpleName() + ")");
    }

    private void add(FunctionRows formulation) {
        for (FunctionRows.NewColumn column : formulation.columns) {
            String name = column.name();
            while (copy.variable(name).isPresent()) {
                name += "_";
            }
            variables.add(addVariable(name, column.upper(), column.isInteger()));
        }
        int count = 0;
        for (Row row : formulation.rows) {
            LinearExpression terms = LinearExpression.sum(
                    row.size(),
                    position -> LinearExpression.term(row.coefficient(position), variables.get(row.column(position))));
            copy.add("function" + count++, terms.between(row.lower(), row.upper()));
        }
        for (FunctionRows.Switch toggle : formulation.switches) {
            copy.add("function" + count++, toggle.asIndicator(variables::get));
        }
    }

    private Variable addVariable(String name, double upper, boolean isInteger) {
        return isInteger ? copy.integer(name, 0, upper) : copy.continuous(name, 0, upper);
    }

    private Variable copied(Variable variable) {
        return variables.get(variable.index());
    }

    private LinearExpression copied(LinearExpression expression) {
        LinearExpression.Builder terms = LinearExpression.builder().add(expression.constant());
        for (int position = 0; position < expression.size(); position++) {
            terms.add(expression.coefficient(position), copied(expression.variable(position)));
        }
        return terms.build();
    }

    private LinearConstraint copied(LinearConstraint row) {
        return copied(row.terms()).between(row.lower(), row.upper());
    }

    private QuadraticExpression copied(QuadraticExpression expression) {
        QuadraticExpression.Builder terms = QuadraticExpression.builder().add(1, copied(expression.linear()));
        for (int position = 0; position < expression.size(); position++) {
            terms.add(
                    expression.coefficient(position),
                    copied(expression.first(position)),
                    copied(expression.second(position)));
        }
        return terms.build();
    }
}
