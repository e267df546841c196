/** The innermost loop of the factorisation, with and without the Vector API. */
@NullMarked
package org.cinch.barrier.dense;

import org.jspecify.annotations.NullMarked;
