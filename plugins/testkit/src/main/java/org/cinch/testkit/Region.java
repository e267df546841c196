package org.cinch.testkit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cinch.model.Box;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** A copy of all bounds at one moment. */
final class Region implements Box {
    private static final double TOLERANCE = 1e-6;

    private final List<Variable> variables;
    private final double[] lower;
    private final double[] upper;

    private Region(List<Variable> variables, ToDoubleFunction<Variable> lowerOf, ToDoubleFunction<Variable> upperOf) {
        this.variables = variables;
        lower = variables.stream()
                .mapToDouble(variable -> lowerOf.applyAsDouble(variable) + 0.0)
                .toArray();
        upper = variables.stream()
                .mapToDouble(variable -> upperOf.applyAsDouble(variable) + 0.0)
                .toArray();
    }

    static Region of(Model model) {
        return new Region(model.variables(), Variable::lower, Variable::upper);
    }

    static Region of(Model model, Domain domain) {
        return new Region(
                model.variables(),
                variable -> domain.lower(variable.index()),
                variable -> domain.upper(variable.index()));
    }

    /** The smallest region that holds two points. */
    static Region spanning(Model model, double[] first, double[] second) {
        return new Region(
                model.variables(),
                variable -> Math.min(first[variable.index()], second[variable.index()]),
                variable -> Math.max(first[variable.index()], second[variable.index()]));
    }

    static boolean satisfies(double[] point, BoundChange bound) {
        return bound.side().sign() * (bound.value() - point[bound.variable()]) <= TOLERANCE;
    }

    @Override
    public double lower(Variable variable) {
        return lower[variable.index()];
    }

    @Override
    public double upper(Variable variable) {
        return upper[variable.index()];
    }

    double bound(int variable, Side side) {
        return side == Side.LOWER ? lower[variable] : upper[variable];
    }

    boolean contains(double[] point) {
        for (int variable = 0; variable < point.length; variable++) {
            if (point[variable] < lower[variable] - TOLERANCE || point[variable] > upper[variable] + TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return variables.stream()
                .map(variable -> variable + " in [" + lower(variable) + ", " + upper(variable) + "]")
                .collect(Collectors.joining(", "));
    }
}
