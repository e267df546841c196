/** How much deterministic work each heuristic may spend. */
@NullMarked
package org.cinch.mip.heuristic.budget;

import org.jspecify.annotations.NullMarked;
