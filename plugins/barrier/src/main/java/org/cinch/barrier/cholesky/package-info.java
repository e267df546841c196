/** The supernodal factorisation of a sparse symmetric quasi-definite matrix. */
@NullMarked
package org.cinch.barrier.cholesky;

import org.jspecify.annotations.NullMarked;
