/**
 * The innermost loop of the factorisation, with and without the Vector API.
 *
 * <p>The kernels give the same bits on any number of threads. Results differ only on a processor without fused
 * multiply-add, which always gets the plain kernel. The vectors have 256 bits, so ARM's NEON gets the plain one too.
 */
@NullMarked
package org.cinch.barrier.dense;

import org.jspecify.annotations.NullMarked;
