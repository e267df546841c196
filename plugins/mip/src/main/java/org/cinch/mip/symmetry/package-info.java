/**
 * Symmetry: permutations of the columns and rows that leave the problem as it is. {@code SymmetryGroup} finds them,
 * {@code OrbitopeFixing} uses them in presolve, and {@code NodeReductions} in the tree. docs/symmetry.md says why no
 * optimum is lost.
 */
@NullMarked
package org.cinch.mip.symmetry;

import org.jspecify.annotations.NullMarked;
