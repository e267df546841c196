/** What all separators share: the LP with its slacks and variable bounds, sums of its rows, and cuts in the making. */
@NullMarked
package org.cinch.mip.cut.lp;

import org.jspecify.annotations.NullMarked;
