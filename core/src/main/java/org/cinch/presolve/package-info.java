/** What a {@link org.cinch.presolve.Presolver} works with: a changing sparse matrix, and the ways to change it. */
@NullMarked
package org.cinch.presolve;

import org.jspecify.annotations.NullMarked;
