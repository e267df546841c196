package org.cinch.mip.decision;

/** Which of a step's variables that are not fixed is decided next. Among equals, it is the first. */
public enum VariableChoice {
    /** The first. */
    INPUT_ORDER,
    /** The one with the fewest values left. */
    FIRST_FAIL,
    /** The one with the most values left. */
    ANTI_FIRST_FAIL,
    /** The one with the least lower bound. */
    SMALLEST,
    /** The one with the greatest upper bound. */
    LARGEST,
    /** The one in the most constraints. */
    OCCURRENCE,
    /** The one with the fewest values left, and of those the one in the most constraints. */
    MOST_CONSTRAINED,
    /** The one whose two least values are furthest apart. */
    MAX_REGRET,
    /** The one with the fewest values left for each conflict that it has been part of. */
    DOM_W_DEG,
    /** Any, by the seed. */
    RANDOM
}
