/** Conflict analysis: from a failure or an infeasible LP to a few bounds that can never hold together. */
@NullMarked
package org.cinch.conflict;

import org.jspecify.annotations.NullMarked;
