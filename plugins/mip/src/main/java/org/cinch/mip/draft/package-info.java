/** The parts of a model while a file is being read. What MPS and LP both say has its meaning here, once. */
@NullMarked
package org.cinch.mip.draft;

import org.jspecify.annotations.NullMarked;
