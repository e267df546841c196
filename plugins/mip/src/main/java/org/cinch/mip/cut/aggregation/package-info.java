/** Ways to choose the sums of rows that are worth deriving a cut from. */
@NullMarked
package org.cinch.mip.cut.aggregation;

import org.jspecify.annotations.NullMarked;
