/** The constraints that conflict analysis learns: forbidden sets of bounds, and dual proofs. */
@NullMarked
package org.cinch.mip.conflict;

import org.jspecify.annotations.NullMarked;
