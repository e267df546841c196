/** What the learning search needs to know of a circuit: its relevant bits (Achterberg 2007, 15.2) and its words. */
@NullMarked
package org.cinch.bitvector.search;

import org.jspecify.annotations.NullMarked;
