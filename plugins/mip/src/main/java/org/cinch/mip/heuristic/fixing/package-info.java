/** Fixing integers one by one with propagation, and leaving the continuous variables to the LP. */
@NullMarked
package org.cinch.mip.heuristic.fixing;

import org.jspecify.annotations.NullMarked;
