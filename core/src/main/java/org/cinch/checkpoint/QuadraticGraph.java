package org.cinch.checkpoint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;

/**
 * A quadratic constraint as the {@link Fingerprint} sees it: the expression graph that quadratic terms were when the
 * format was fixed. The names of the records, and the order of all their parts, enter the digest.
 */
final class QuadraticGraph {
    private record Input(int index) {}

    private record Power(double exponent) {}

    private record Call(Power curve, int argument) {}

    private record Product(int left, int right) {}

    private record Sum(List<Integer> operands, List<Double> weights, double constant) {}

    private record Nonlinear(double lower, List<Variable> variables, List<Record> nodes, double upper)
            implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            throw new UnsupportedOperationException("this is only digested");
        }
    }

    private QuadraticGraph() {}

    /** The variable that stands for a quadratic objective comes last, and the objective keeps its constant. */
    static Record of(QuadraticConstraint row, Model model) {
        Variable value =
                model.quadraticObjective().isPresent() ? model.objective().variable(0) : null;
        boolean isObjective = value != null
                && value.name().equals(model.constraintName(model.constraints().indexOf(row)));
        QuadraticExpression terms = isObjective ? model.quadraticObjective().orElseThrow() : row.terms();
        Map<Variable, Integer> inputs = new LinkedHashMap<>();
        row.variables().stream()
                .sorted(Comparator.comparing(variable -> isObjective && variable.equals(value)))
                .forEach(variable -> inputs.put(variable, inputs.size()));
        List<Record> nodes = new ArrayList<>();
        inputs.values().forEach(index -> nodes.add(new Input(index)));
        List<Integer> operands = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int position = 0; position < terms.linear().size(); position++) {
            operands.add(position);
            weights.add(terms.linear().coefficient(position));
        }
        for (int position = 0; position < terms.size(); position++) {
            int first = Objects.requireNonNull(inputs.get(terms.first(position)));
            int second = Objects.requireNonNull(inputs.get(terms.second(position)));
            operands.add(nodes.size());
            weights.add(terms.coefficient(position));
            nodes.add(
                    first == second
                            ? new Call(new Power(2), first)
                            : new Product(Math.min(first, second), Math.max(first, second)));
        }
        if (isObjective) {
            operands.add(inputs.size() - 1);
            weights.add(-1.0);
        }
        nodes.add(new Sum(operands, weights, terms.linear().constant()));
        List<Variable> variables = List.copyOf(inputs.keySet());
        return new Nonlinear(isObjective ? 0 : row.lower(), variables, nodes, isObjective ? 0 : row.upper());
    }
}
