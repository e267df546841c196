/** Engines that tighten bounds by linear rows, the means to add one, and a measure by which to compare them. */
@NullMarked
package org.cinch.mip.tightening;

import org.jspecify.annotations.NullMarked;
