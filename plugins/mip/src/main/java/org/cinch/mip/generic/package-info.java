/** The generic separator, dive and neighbourhood search, for the parts in {@link org.cinch.mip.plugin}. */
@NullMarked
package org.cinch.mip.generic;

import org.jspecify.annotations.NullMarked;
