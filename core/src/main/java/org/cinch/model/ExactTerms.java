package org.cinch.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cinch.numerics.Rational;
import org.eclipse.collections.api.list.primitive.DoubleList;

/** The numbers of a growing expression that computes exactly. */
final class ExactTerms {
    final List<Rational> coefficients = new ArrayList<>();
    private Rational constant;

    /** Goes on from the numbers so far. */
    ExactTerms(DoubleList given, double givenConstant) {
        for (int position = 0; position < given.size(); position++) {
            coefficients.add(Rational.ofDecimal(given.get(position)));
        }
        constant = Rational.ofDecimal(givenConstant);
    }

    void addConstant(Rational offset) {
        constant = constant.add(offset);
    }

    /** The expression, given the variable of each coefficient. Those of one variable add up, or the last counts. */
    LinearExpression merge(List<Variable> variables, boolean addsUp) {
        Map<Variable, Rational> totals = new TreeMap<>(Comparator.comparingInt(variable -> variable.serial));
        for (int position = 0; position < variables.size(); position++) {
            totals.merge(
                    variables.get(position), coefficients.get(position), (sum, next) -> addsUp ? sum.add(next) : next);
        }
        totals.values().removeIf(Rational::isZero);
        Rational[] numbers = totals.values().toArray(new Rational[totals.size() + 1]);
        numbers[totals.size()] = constant;
        return new LinearExpression(totals.keySet().toArray(new Variable[0]), numbers);
    }
}
