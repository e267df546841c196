/** Reads FlatZinc, the language that MiniZinc compiles to, and answers as MiniZinc expects of a solver. */
@NullMarked
package org.cinch.flatzinc;

import org.jspecify.annotations.NullMarked;
