/**
 * The presolvers, one class each, and the reasoning that several of them share. They follow chapter 10 of Achterberg
 * (2007); {@link org.cinch.mip.presolve.Presolvers} lists them in the order in which they run.
 */
@NullMarked
package org.cinch.mip.presolve;

import org.jspecify.annotations.NullMarked;
