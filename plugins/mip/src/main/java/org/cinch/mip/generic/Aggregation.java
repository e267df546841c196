package org.cinch.mip.generic;

/** The sums of rows that the generic separator relaxes to knapsacks. Later releases may add kinds. */
public enum Aggregation {
    /** Each of the problem's rows alone, the tightest first, except the shortest and those that count binaries. */
    SINGLE_ROWS,
    /** A tight row, and then others that cancel its continuous variables one by one (Marchand and Wolsey 2001). */
    PATHS,
    /** Half the sum of some integral rows, found by elimination modulo 2. */
    ZERO_HALF,
    /** The rows of the simplex tableau whose basic variable is a fractional integer. */
    TABLEAU_ROWS,
    /** Sums of integral rows with multipliers in thirds, fifths and the like, found by elimination modulo a prime. */
    MOD_K,
    /** The flow and capacity rows around a set of nodes, where the problem holds a network. */
    CUT_SETS
}
