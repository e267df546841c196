/** Knapsack constraints: a limit on the total integer weight of some literals. */
@NullMarked
package org.cinch.mip.knapsack;

import org.jspecify.annotations.NullMarked;
