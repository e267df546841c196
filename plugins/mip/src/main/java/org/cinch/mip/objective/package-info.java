/** Propagators that draw bounds from the need to beat the incumbent. */
@NullMarked
package org.cinch.mip.objective;

import org.jspecify.annotations.NullMarked;
