/** Solves linear and mixed-integer programs with no tolerances, and writes the proof. */
@NullMarked
package org.cinch.exact;

import org.jspecify.annotations.NullMarked;
