/** Runs a bounds tightener on its own, and measures its progress towards the fixed point. */
@NullMarked
package org.cinch.mip.fixedpoint;

import org.jspecify.annotations.NullMarked;
