/** Counting work and time, for limits and for the statistics of each plugin. */
@NullMarked
package org.cinch.effort;

import org.jspecify.annotations.NullMarked;
