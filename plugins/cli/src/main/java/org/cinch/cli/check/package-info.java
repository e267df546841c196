/** A second opinion on a solution, in exact decimal arithmetic and without the solver. */
@NullMarked
package org.cinch.cli.check;

import org.jspecify.annotations.NullMarked;
