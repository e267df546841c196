/** The entry point: {@link org.cinch.Solver}. */
@NullMarked
package org.cinch;

import org.jspecify.annotations.NullMarked;
