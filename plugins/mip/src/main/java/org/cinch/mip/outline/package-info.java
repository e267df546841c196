/** A model in the terms that MPS and LP files share, under names that the format can hold. */
@NullMarked
package org.cinch.mip.outline;

import org.jspecify.annotations.NullMarked;
