/** Dives: round a variable, propagate, solve the LP again, and so on (Achterberg 2007, 9.2). */
@NullMarked
package org.cinch.mip.heuristic.diving;

import org.jspecify.annotations.NullMarked;
