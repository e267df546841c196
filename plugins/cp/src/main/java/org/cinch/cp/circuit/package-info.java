/** Circuits and subcircuits, on a literal for each arc. */
@NullMarked
package org.cinch.cp.circuit;

import org.jspecify.annotations.NullMarked;
