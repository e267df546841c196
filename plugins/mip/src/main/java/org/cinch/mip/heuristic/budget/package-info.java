/** How much deterministic work each heuristic may spend, and which runs next. */
@NullMarked
package org.cinch.mip.heuristic.budget;

import org.jspecify.annotations.NullMarked;
