/** Deterministic counts of what the engine does, and the limits on it. */
@NullMarked
package org.cinch.simplex.effort;

import org.jspecify.annotations.NullMarked;
