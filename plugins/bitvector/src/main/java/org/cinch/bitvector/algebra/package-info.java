/**
 * Word-level presolve: term algebra and irrelevance detection (Achterberg 2007, chapter 15).
 *
 * <p>It runs while the model is built, so {@code presolve.enabled} does not affect it.
 */
@NullMarked
package org.cinch.bitvector.algebra;

import org.jspecify.annotations.NullMarked;
