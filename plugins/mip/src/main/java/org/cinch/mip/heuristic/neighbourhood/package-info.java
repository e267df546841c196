/** Large neighbourhood search: sub-MIPs around the LP solution or the incumbent (Achterberg 2007, 9.4). */
@NullMarked
package org.cinch.mip.heuristic.neighbourhood;

import org.jspecify.annotations.NullMarked;
