/** Set covering, packing and partitioning constraints: at least, at most, or exactly one of some literals. */
@NullMarked
package org.cinch.mip.set;

import org.jspecify.annotations.NullMarked;
