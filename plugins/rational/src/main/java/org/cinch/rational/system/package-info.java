/** Exact solutions of sparse linear systems, by substitution and p-adic lifting. */
@NullMarked
package org.cinch.rational.system;

import org.jspecify.annotations.NullMarked;
