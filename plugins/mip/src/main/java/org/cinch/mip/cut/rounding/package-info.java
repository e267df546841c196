/** Turns a sum of rows into a mixed-integer knapsack by bound substitution, and rounds that to a cut. */
@NullMarked
package org.cinch.mip.cut.rounding;

import org.jspecify.annotations.NullMarked;
