/**
 * States minima, maxima, absolute values and piecewise-linear functions by rows, binaries and indicators, for the
 * solver and for the writers. Start at {@link org.cinch.mip.function.Linearisation}.
 *
 * <p>A file gets plain rows for a function only where the objective itself pushes it, so that each optimum of the file
 * has the function's true value. To treat functions in another way, replace them in a reformulator of higher priority.
 */
@NullMarked
package org.cinch.mip.function;

import org.jspecify.annotations.NullMarked;
