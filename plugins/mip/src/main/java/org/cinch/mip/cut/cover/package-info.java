/** Lifted knapsack covers and lifted flow covers. */
@NullMarked
package org.cinch.mip.cut.cover;

import org.jspecify.annotations.NullMarked;
