/** Engines that tighten bounds by linear rows, and the means to add one. */
@NullMarked
package org.cinch.mip.tightening;

import org.jspecify.annotations.NullMarked;
