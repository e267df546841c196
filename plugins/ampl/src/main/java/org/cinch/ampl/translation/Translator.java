package org.cinch.ampl.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cinch.ampl.nl.ExpressionNode;
import org.cinch.ampl.nl.Header;
import org.cinch.ampl.nl.LinearEntries;
import org.cinch.ampl.nl.NlExpression;
import org.cinch.ampl.nl.NlFile;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/** One attempt to state a file as a model, in one algebra. */
final class Translator<T> {
    private final NlFile file;
    private final Names names;
    private final TextSource source;
    private final OrderedSets sets;
    private final Model model;
    private final List<Variable> variables = new ArrayList<>();
    private final Algebra<T> algebra;
    private final Evaluation<T> evaluation;

    Translator(NlFile file, Names names, TextSource source, Function<Model, Algebra<T>> algebras) {
        this.file = file;
        this.names = names;
        this.source = source;
        sets = new OrderedSets(file);
        model = new Model(names.model());
        addVariables();
        algebra = algebras.apply(model);
        evaluation = new Evaluation<>(algebra, variables);
    }

    /** The model, or nothing if one of its functions does not fit the algebra. */
    @Nullable
    Translation translate(int objective) throws InputException {
        for (Map.Entry<Integer, NlExpression> definition : file.definitions.entrySet()) {
            try {
                evaluation.define(definition.getKey(), definition.getValue().tree());
            } catch (IllegalArgumentException refused) {
                throw error(definition.getValue(), "defined variable " + definition.getKey(), refused);
            }
        }
        List<@Nullable Constraint> rows = new ArrayList<>();
        for (int index = 0; index < file.header.rows; index++) {
            if (sets.replacesRow(index)) {
                rows.add(null);
                continue;
            }
            Constraint row = row(index);
            if (row == null) {
                return null;
            }
            rows.add(model.add(names.row(index), row));
        }
        sets.addTo(model, variables);
        return objective == 0 || setObjective(objective - 1) ? new Translation(model, variables, rows) : null;
    }

    private void addVariables() {
        Header header = file.header;
        BitSet integers = Integrality.of(file);
        IntDoubleHashMap priorities = file.variableSuffix("priority");
        int endOfBinaries = header.variables - header.integers;
        for (int index = 0; index < header.variables; index++) {
            double lower = file.bounds.lower().get(index);
            double upper = file.bounds.upper().get(index);
            String name = names.variable(index);
            Variable variable;
            if (sets.replacesVariable(index)) {
                variable = model.continuous(name, 0, 0);
            } else if (index >= endOfBinaries - header.binaries && index < endOfBinaries) {
                variable = model.integer(name, Math.max(0, lower), Math.min(1, upper));
            } else {
                variable =
                        integers.get(index) ? model.integer(name, lower, upper) : model.continuous(name, lower, upper);
            }
            variable.setBranchingPriority((int) priorities.get(index));
            variables.add(variable);
        }
    }

    private @Nullable Constraint row(int index) throws InputException {
        NlExpression formula = file.rows.formula(index);
        double lower = file.sides.lower().get(index);
        double upper = file.sides.upper().get(index);
        try {
            LinearExpression linear = linear(file.rows.linearPart(index));
            if (formula.tree() instanceof ExpressionNode.Constant constant) {
                // A constant moves to the sides without a rounding error.
                return (constant.value() == 0 ? linear : linear.plus(Rational.ofDecimal(constant.value())))
                        .between(lower, upper);
            }
            T function = evaluation.evaluate(linear, formula.tree());
            return function == null ? null : algebra.between(lower, function, upper);
        } catch (IllegalArgumentException refused) {
            throw error(formula, "constraint " + Diagnostic.quote(names.row(index)), refused);
        }
    }

    private boolean setObjective(int index) throws InputException {
        NlExpression formula = file.objectives.formula(index);
        try {
            T function = evaluation.evaluate(linear(file.objectives.linearPart(index)), formula.tree());
            if (function != null) {
                algebra.optimize(file.maximized.contains(index) ? Sense.MAXIMIZE : Sense.MINIMIZE, function);
            }
            return function != null;
        } catch (IllegalArgumentException refused) {
            throw error(formula, "the objective", refused);
        }
    }

    private LinearExpression linear(LinearEntries entries) {
        Variable[] terms = new Variable[entries.variables().size()];
        for (int position = 0; position < terms.length; position++) {
            terms[position] = variables.get(entries.variables().get(position));
        }
        return LinearExpression.sum(entries.coefficients().toArray(), terms);
    }

    private InputException error(NlExpression formula, String owner, IllegalArgumentException refused) {
        return source.error(formula.line(), "in " + owner + ", " + refused.getMessage());
    }
}
