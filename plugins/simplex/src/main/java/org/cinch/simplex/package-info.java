/**
 * The bounded dual and primal simplex methods, built for warm starts inside branch and cut. The data are plain arrays,
 * since the inner loops keep them in locals and copy them in bulk, and a list does not lend its array.
 *
 * <p>{@code SolveLoop} is the place to start reading. The primal method runs when a warm basis is primal but not dual
 * feasible, as after new costs or columns, and the dual method otherwise. That perturbs costs at once in a cold solve,
 * and in a warm one only when it stalls. There is no crash basis, dualising or primal phase 1; where the factors fill
 * in, the barrier is the faster method. The engine is deterministic and reads no clock.
 *
 * <p>New bounds cost one solve for all that has moved, and new costs one for the duals. Added columns share one new
 * row-wise copy of the matrix. Adding or removing rows, or removing columns, copies the matrix both ways and
 * factorises, but keeps the steepest-edge weights. A factorisation of another basis loses those, which is why
 * {@code edgeWeights} hands them out and {@code setBasis} takes them back.
 */
@NullMarked
package org.cinch.simplex;

import org.jspecify.annotations.NullMarked;
