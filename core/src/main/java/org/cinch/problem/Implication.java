package org.cinch.problem;

import org.cinch.state.BoundChange;

/**
 * A bound that holds in every solution in which a binary variable has a given value.
 *
 * @param binary the binary variable
 * @param value whether the premise is that it is 1
 * @param implied the bound that follows
 */
public record Implication(int binary, boolean value, BoundChange implied) {}
