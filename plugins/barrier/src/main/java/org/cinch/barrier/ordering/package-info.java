/** Orders of elimination that keep a Cholesky factor sparse: minimum degree and nested dissection. */
@NullMarked
package org.cinch.barrier.ordering;

import org.jspecify.annotations.NullMarked;
