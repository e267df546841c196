/**
 * How much deterministic work each heuristic may spend, and which runs next.
 *
 * <p>Heuristics may take more than half of the work while they keep closing the gap, and ever less, down to a fiftieth,
 * in a long proof. One call may overdraw the total, since half a dive finds nothing. Dear heuristics run at the root
 * and where a plunge starts, and elsewhere only once much is unspent.
 */
@NullMarked
package org.cinch.mip.heuristic.budget;

import org.jspecify.annotations.NullMarked;
