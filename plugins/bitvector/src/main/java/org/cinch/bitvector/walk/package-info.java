/** Walks over terms, and the plain simulator that gives them their meaning. */
@NullMarked
package org.cinch.bitvector.walk;

import org.jspecify.annotations.NullMarked;
