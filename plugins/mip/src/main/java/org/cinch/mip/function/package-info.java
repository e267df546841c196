/**
 * States minima, maxima, absolute values and piecewise-linear functions by rows, binaries and indicators, for the
 * solver and for the writers. Start at {@link org.cinch.mip.function.Linearisation}.
 */
@NullMarked
package org.cinch.mip.function;

import org.jspecify.annotations.NullMarked;
