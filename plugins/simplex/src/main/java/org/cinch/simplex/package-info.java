/** The bounded dual and primal simplex methods, built for warm starts inside branch and cut. */
@NullMarked
package org.cinch.simplex;

import org.jspecify.annotations.NullMarked;
