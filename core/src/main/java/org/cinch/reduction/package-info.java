/**
 * The kernel of presolve: the dynamic matrix, the primitive reductions, and the loop that calls the presolvers.
 *
 * <p>Each number that is not whole is taken to be uncertain by its {@code Noise}. In
 * {@code 20000 x + 0.000001 y = 80000.000003}, rounding the side to a double moves y by up to 7e-6. So a row keeps the
 * error of all that has been moved to its sides, and hands it to the search. A bound from a row moves outwards by that
 * error over the coefficient. A continuous column is fixed, and an equation substituted or added, only if the magnified
 * error stays negligible. Lines with huge whole coefficients are neither combined nor scaled, so they stay exact.
 */
@NullMarked
package org.cinch.reduction;

import org.jspecify.annotations.NullMarked;
