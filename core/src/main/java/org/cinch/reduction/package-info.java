/** The kernel of presolve: the dynamic matrix, the primitive reductions, and the loop that calls the presolvers. */
@NullMarked
package org.cinch.reduction;

import org.jspecify.annotations.NullMarked;
