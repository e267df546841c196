/** The text of a FlatZinc file as declarations, calls and a goal, with its names resolved. */
@NullMarked
package org.cinch.flatzinc.syntax;

import org.jspecify.annotations.NullMarked;
