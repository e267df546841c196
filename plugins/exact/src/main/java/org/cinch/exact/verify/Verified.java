package org.cinch.exact.verify;

import org.cinch.numerics.Rational;

/**
 * What a certificate proves of a model's optimum, in the model's sense and with its constant.
 *
 * @param infeasible whether the model has no solution; the range is then empty
 * @param lower what the optimum is at least, which may be minus infinity
 * @param upper what the optimum is at most, which may be infinity
 * @param derivations how many steps were checked
 */
public record Verified(boolean infeasible, Rational lower, Rational upper, int derivations) {}
