/** The handler of general linear rows, and the bounds tighteners to which it leaves their propagation. */
@NullMarked
package org.cinch.mip.linear;

import org.jspecify.annotations.NullMarked;
