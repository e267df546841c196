/** Quadratic functions of a problem's columns: whether they are convex, and how they are sums of squares. */
@NullMarked
package org.cinch.barrier.convex;

import org.jspecify.annotations.NullMarked;
