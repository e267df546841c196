/** A point that moves one variable at a time, and knows which rows it violates. */
@NullMarked
package org.cinch.mip.heuristic.point;

import org.jspecify.annotations.NullMarked;
