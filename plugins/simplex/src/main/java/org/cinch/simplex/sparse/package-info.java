/** Reusable sparse containers whose arrays are open to the inner loops. */
@NullMarked
package org.cinch.simplex.sparse;

import org.jspecify.annotations.NullMarked;
