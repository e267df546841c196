/** Domain consistency for all-different, by matching. */
@NullMarked
package org.cinch.cp.matching;

import org.jspecify.annotations.NullMarked;
