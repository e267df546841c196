/** Heuristics that round an LP solution without solving another (Achterberg 2007, 9.1). */
@NullMarked
package org.cinch.mip.heuristic.rounding;

import org.jspecify.annotations.NullMarked;
