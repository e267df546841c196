/** Checking, keeping and ranking solutions, and the objective cutoff that follows from them. */
@NullMarked
package org.cinch.solution;

import org.jspecify.annotations.NullMarked;
