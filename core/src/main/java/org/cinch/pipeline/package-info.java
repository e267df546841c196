/** A whole solve: presolve, search and restarts, for the user's model and for every sub-MIP alike. */
@NullMarked
package org.cinch.pipeline;

import org.jspecify.annotations.NullMarked;
