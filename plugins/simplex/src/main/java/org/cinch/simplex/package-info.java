/**
 * The bounded dual and primal simplex methods, built for warm starts inside branch and cut. The data are plain arrays,
 * since the inner loops keep them in locals and copy them in bulk, and a list does not lend its array.
 */
@NullMarked
package org.cinch.simplex;

import org.jspecify.annotations.NullMarked;
