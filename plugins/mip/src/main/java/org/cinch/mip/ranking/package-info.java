/** Sorts indices by a number, for separators and heuristics. */
@NullMarked
package org.cinch.mip.ranking;

import org.jspecify.annotations.NullMarked;
