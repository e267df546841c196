/** Questions that take several solves: completing a start point, ranking solutions, and explaining infeasibility. */
@NullMarked
package org.cinch.query;

import org.jspecify.annotations.NullMarked;
