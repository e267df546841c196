/**
 * Translates terms into a constraint integer program on bits and words (Achterberg 2007, chapter 14).
 *
 * <p>The thesis has a handler for each operation. Here all are built of cells, and of the stock gates, so one handler
 * serves them from truth tables. Carries are variables, so conflicts can name them.
 */
@NullMarked
package org.cinch.bitvector.encoding;

import org.jspecify.annotations.NullMarked;
