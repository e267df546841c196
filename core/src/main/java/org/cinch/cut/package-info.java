/** From the cuts that separators offer to the few that enter the LP: cleaning, pooling and selection. */
@NullMarked
package org.cinch.cut;

import org.jspecify.annotations.NullMarked;
