/**
 * Local search: moving one variable at a time, or a short chain of them, towards feasibility or a better objective
 * value.
 */
@NullMarked
package org.cinch.mip.heuristic.local;

import org.jspecify.annotations.NullMarked;
