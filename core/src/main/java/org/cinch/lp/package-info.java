/** The interface between the kernel and a linear programming engine. */
@NullMarked
package org.cinch.lp;

import org.jspecify.annotations.NullMarked;
