package org.cinch.interval.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.model.LinearExpression;
import org.jspecify.annotations.Nullable;

/** The normal form of an expression: a constant plus nonzero multiples of distinct atoms. */
final class WeightedAtoms {
    /** Flattening recurses, and must fit a thread's stack. */
    private static final int DEEPEST = 1000;

    final Map<Atom, Double> weights = new LinkedHashMap<>();
    final double constant;
    final int depth;

    private WeightedAtoms(Map<Atom, Double> given, double factor, double constant) {
        int deepest = 0;
        for (Map.Entry<Atom, Double> term : given.entrySet()) {
            double weight = requireFinite(factor * term.getValue());
            if (weight != 0) {
                weights.put(term.getKey(), weight);
                deepest = Math.max(deepest, term.getKey().depth());
            }
        }
        if (deepest > DEEPEST) {
            throw new IllegalArgumentException("operations are nested more than " + DEEPEST + " deep");
        }
        this.constant = requireFinite(constant) + 0.0;
        depth = deepest;
    }

    static WeightedAtoms of(double constant) {
        return new WeightedAtoms(Map.of(), 1, constant);
    }

    static WeightedAtoms of(Atom atom) {
        return new WeightedAtoms(Map.of(atom, 1.0), 1, 0);
    }

    static WeightedAtoms sum(List<WeightedAtoms> parts) {
        Map<Atom, Double> merged = new LinkedHashMap<>();
        double constant = 0;
        for (WeightedAtoms part : parts) {
            constant += part.constant;
            for (Map.Entry<Atom, Double> term : part.weights.entrySet()) {
                merged.put(term.getKey(), merged.getOrDefault(term.getKey(), 0.0) + term.getValue());
            }
        }
        return new WeightedAtoms(merged, 1, constant);
    }

    static double requireFinite(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("a constant is " + (Double.isNaN(number) ? "undefined" : "infinite"));
        }
        return number;
    }

    boolean isConstant() {
        return weights.isEmpty();
    }

    /** The only atom, if this is a multiple of one. */
    @Nullable
    Atom single() {
        return weights.size() == 1 && constant == 0
                ? weights.keySet().iterator().next()
                : null;
    }

    /** Factors are drawn out, so that {@code 2 x y} and {@code 3 y x} share their product. */
    WeightedAtoms times(WeightedAtoms other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.times(constant) : times(other.constant);
        }
        return of(new Atom.Multiplied(withoutFactor(), other.withoutFactor())).times(factor() * other.factor());
    }

    /** The same as a linear expression, if it is one. */
    @Nullable
    LinearExpression linear() {
        LinearExpression.Builder linear = LinearExpression.builder().add(constant);
        for (Map.Entry<Atom, Double> term : weights.entrySet()) {
            if (!(term.getKey() instanceof Atom.Leaf leaf)) {
                return null;
            }
            linear.add(term.getValue(), leaf.variable());
        }
        return linear.build();
    }

    /** The weight of the {@link #single()} atom, or else 1. */
    double factor() {
        return single() == null ? 1 : weights.values().iterator().next();
    }

    private WeightedAtoms withoutFactor() {
        Atom atom = single();
        return atom == null ? this : of(atom);
    }

    private WeightedAtoms times(double factor) {
        return new WeightedAtoms(weights, factor, factor * constant);
    }
}
