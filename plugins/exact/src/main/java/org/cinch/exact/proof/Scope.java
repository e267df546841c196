package org.cinch.exact.proof;

import org.jspecify.annotations.Nullable;

/**
 * The bounds that were known at some point of the solve.
 *
 * @param last the latest local bound, if there was one
 * @param globals how many global bounds there were
 */
public record Scope(@Nullable Bound last, int globals) {}
