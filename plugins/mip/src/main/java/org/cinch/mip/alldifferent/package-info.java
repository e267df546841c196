/** The handler of all-different constraints. */
@NullMarked
package org.cinch.mip.alldifferent;

import org.jspecify.annotations.NullMarked;
