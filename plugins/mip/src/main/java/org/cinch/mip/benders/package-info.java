/**
 * Benders decomposition in one tree. {@link org.cinch.mip.benders.BendersReformulator} is the place to start reading.
 *
 * <p>The master's first columns are the linking ones, which occur in subproblems. Then comes an estimate of each
 * subproblem's cost, and then the rest. Points and cuts in this package are by those columns.
 */
@NullMarked
package org.cinch.mip.benders;

import org.jspecify.annotations.NullMarked;
