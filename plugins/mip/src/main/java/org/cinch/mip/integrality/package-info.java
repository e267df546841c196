/** The constraint that integer variables take whole values. */
@NullMarked
package org.cinch.mip.integrality;

import org.jspecify.annotations.NullMarked;
