/**
 * Equations over integers, in exact arithmetic. Their whole solutions are a shifted lattice: the Hermite form finds it
 * or shows that it is empty, and a reduced basis of it gives the variables on which branching ends soon.
 */
@NullMarked
package org.cinch.mip.lattice;

import org.jspecify.annotations.NullMarked;
