package org.cinch.mip.decision;

/** What is tried first for the chosen variable. */
public enum ValueChoice {
    /** Its least value. */
    MIN,
    /** Its greatest value. */
    MAX,
    /** The value nearest to the mean of its bounds. */
    MIDDLE,
    /** The middle one of its values. */
    MEDIAN,
    /** Any value, by the seed. */
    RANDOM,
    /** The lower half of its range. */
    SPLIT,
    /** The upper half of its range. */
    REVERSE_SPLIT,
    /** All but its least value. */
    EXCLUDE_MIN,
    /** All but its greatest value. */
    EXCLUDE_MAX
}
