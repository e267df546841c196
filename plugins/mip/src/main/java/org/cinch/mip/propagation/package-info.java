/** Propagators of what is known to hold but is no constraint: cliques, implications and cuts. */
@NullMarked
package org.cinch.mip.propagation;

import org.jspecify.annotations.NullMarked;
