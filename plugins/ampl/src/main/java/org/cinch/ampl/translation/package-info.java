/** Turns the contents of an .nl file into a model: a linear or quadratic one if it can, and else a nonlinear one. */
@NullMarked
package org.cinch.ampl.translation;

import org.jspecify.annotations.NullMarked;
