/**
 * Equations over integers, in exact arithmetic. Their whole solutions are a shifted lattice: the Hermite form finds it
 * or shows that it is empty, and a reduced basis of it gives the variables on which branching ends soon.
 *
 * <p>Only small systems over integers alone are taken, and only where solutions are rare. So a market split that
 * minimises continuous slacks is searched as it stands. A system is checked but not rewritten if its numbers or the
 * fill would be too large, or if it has more pinned columns than independent equations.
 */
@NullMarked
package org.cinch.mip.lattice;

import org.jspecify.annotations.NullMarked;
