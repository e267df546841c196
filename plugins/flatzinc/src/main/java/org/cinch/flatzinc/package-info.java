/**
 * Reads FlatZinc, the language that MiniZinc compiles to, and answers as MiniZinc expects of a solver.
 *
 * <p>This package is internal: it is exported only for the command line, and may change in any release.
 */
@NullMarked
package org.cinch.flatzinc;

import org.jspecify.annotations.NullMarked;
