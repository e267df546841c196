/**
 * Conflict-driven search for any model. {@link org.cinch.mip.learning.ConflictDrivenSearch} is the algorithm, {@link
 * org.cinch.mip.learning.Portfolio} plans its runs, and {@link org.cinch.mip.learning.SearchChoice} says where it
 * replaces the tree. The kernel propagates and analyses conflicts, and {@code org.cinch.mip.conflict} keeps the
 * nogoods.
 */
@NullMarked
package org.cinch.mip.learning;

import org.jspecify.annotations.NullMarked;
