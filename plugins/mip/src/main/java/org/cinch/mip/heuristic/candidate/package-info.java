/** Collecting, ranking and sampling the variables and rows that a heuristic might act on. */
@NullMarked
package org.cinch.mip.heuristic.candidate;

import org.jspecify.annotations.NullMarked;
