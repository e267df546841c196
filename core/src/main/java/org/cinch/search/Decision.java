package org.cinch.search;

import org.cinch.state.BoundChange;

/**
 * A bound that branching has chosen.
 *
 * <p>The lower part of an integer's split <em>defers</em> to the upper part: it answers for a solution only if the
 * upper part has none that is as good. Below it, a propagator may therefore drop each solution for which there is one
 * as good that satisfies the earlier decisions and violates this one. Its reason must be {@code Reason.UNEXPLAINED}.
 *
 * @param bound the bound
 * @param defers whether it is such a lower part. None is in debug mode, or if it comes from a checkpoint.
 */
public record Decision(BoundChange bound, boolean defers) {}
