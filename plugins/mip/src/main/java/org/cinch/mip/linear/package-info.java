/** The handler of general linear rows, which leaves their propagation to a bounds tightener. */
@NullMarked
package org.cinch.mip.linear;

import org.jspecify.annotations.NullMarked;
