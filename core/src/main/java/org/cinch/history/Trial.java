package org.cinch.history;

import org.cinch.state.Side;

/**
 * What one decision has led to, by propagation.
 *
 * @param variable the variable that was branched on
 * @param side the side that was tightened
 * @param inferences how many bounds followed
 * @param infeasible whether the child was cut off
 */
public record Trial(int variable, Side side, int inferences, boolean infeasible) {}
