/** Constraints on integer variables, to add to a model. */
@NullMarked
package org.cinch.cp.constraint;

import org.jspecify.annotations.NullMarked;
