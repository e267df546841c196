/** Cuts that come from the clique table and the implication graph. */
@NullMarked
package org.cinch.mip.cut.implication;

import org.jspecify.annotations.NullMarked;
