/** Primal heuristics (Achterberg 2007, chapter 9), a subpackage for each family. */
@NullMarked
package org.cinch.mip.heuristic;

import org.jspecify.annotations.NullMarked;
