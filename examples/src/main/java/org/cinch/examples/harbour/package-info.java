/** The code of the tutorial, {@code docs/tutorial.md}: ships are given berths at the least cost. */
@NullMarked
package org.cinch.examples.harbour;

import org.jspecify.annotations.NullMarked;
