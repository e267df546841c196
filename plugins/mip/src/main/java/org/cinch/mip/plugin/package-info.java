/**
 * The parts that tell one MIP plugin from the others of its family: a class of rows, a family of knapsack cuts, a rule
 * for diving, a neighbourhood. {@code org.cinch.mip.generic} makes whole plugins of the last three.
 */
@NullMarked
package org.cinch.mip.plugin;

import org.jspecify.annotations.NullMarked;
